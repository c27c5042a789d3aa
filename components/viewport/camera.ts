import CameraControls from "camera-controls";
import {
  Box3,
  Matrix4,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  Raycaster,
  Sphere,
  Spherical,
  Vector2,
  Vector3,
  Vector4,
} from "three";
import { add3, scale3, subtract3, toPlane, toWorld, type Vec3 } from "@/lib/sketch/space";
import { poseBetween, STANDARD_VIEWS } from "./framing";
import {
  eyeDistanceOf,
  eyeOf,
  FOCAL_LENGTH,
  frameOfPose,
  nearnessOf,
  orientationFrom,
  zoomAt,
  type Lens,
  type Pose,
} from "./lens";

CameraControls.install({
  THREE: { Box3, Matrix4, Quaternion, Raycaster, Sphere, Spherical, Vector2, Vector3, Vector4 },
});

const TRANSITION_MS = 280;
/** An orthographic picture does not depend on this; the near plane goes behind the camera when it must. */
const DISTANCE = 100;
const FIRST_POSE: Pose = { ...orientationFrom(STANDARD_VIEWS.isometric), target: [0, 0, 0], zoom: 4 };

/** The camera, z up, with its gestures and transitions. The gestures move an orthographic one, which a perspective follows. */
export class Camera {
  readonly object = new OrthographicCamera();
  readonly controls: CameraControls;
  /** A new object after every change. */
  lens: Lens = { frame: frameOfPose(FIRST_POSE), zoom: FIRST_POSE.zoom, width: 1, height: 1 };
  /** The point that stays still on screen while the user orbits. */
  pivot: Vec3 | undefined;
  private readonly eye = new PerspectiveCamera((Math.atan(0.5 / FOCAL_LENGTH) * 360) / Math.PI);
  private transition: { from: Pose; to: Pose; start: number } | undefined;

  constructor(
    element: HTMLElement,
    private readonly changed: () => void,
  ) {
    this.object.up.set(0, 0, 1);
    this.object.position.set(0, -DISTANCE, 0);
    this.controls = Object.assign(new CameraControls(this.object, element), {
      smoothTime: 0,
      draggingSmoothTime: 0,
      dollyToCursor: true,
      truckSpeed: 1,
      azimuthRotateSpeed: 0.7,
      polarRotateSpeed: 0.7,
      minZoom: 1e-3,
      maxZoom: 1e5,
    });
    // The controls ignore a pointer's moves until they have been updated.
    this.controls.addEventListener("controlstart", () => this.controls.update(1));
    this.controls.addEventListener("control", () => this.follow());
    this.place(FIRST_POSE);
  }

  get pose(): Pose {
    return {
      target: this.controls.getTarget(new Vector3(), false).toArray(),
      azimuth: this.controls.azimuthAngle,
      polar: this.controls.polarAngle,
      zoom: this.object.zoom,
    };
  }

  /** Where the camera will be once any transition has ended. */
  get destination(): Pose {
    return this.transition?.to ?? this.pose;
  }

  get moving(): boolean {
    return this.transition !== undefined;
  }

  resize(width: number, height: number): void {
    Object.assign(this.object, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
    this.object.updateProjectionMatrix();
    this.lens = { ...this.lens, width, height };
    this.changed();
  }

  setPerspective(perspective: boolean): void {
    if (perspective === (this.lens.perspective ?? false)) return;
    this.lens = { ...this.lens, perspective };
    this.changed();
  }

  /** Puts the target as deep as a point without changing the picture, so that a zoom nears it and a pan holds it. */
  focusOn(point: Vec3): void {
    const { lens, pose } = this;
    const nearness = nearnessOf(lens, point);
    if (!lens.perspective || this.moving || nearness > 0.99 * eyeDistanceOf(lens)) return;
    this.place({
      ...pose,
      target: add3(pose.target, scale3(lens.frame.normal, nearness)),
      zoom: zoomAt(lens, point),
    });
  }

  moveTo(pose: Pose, animate = true): void {
    if (animate && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.transition = { from: this.pose, to: pose, start: performance.now() };
      this.changed();
    } else {
      this.transition = undefined;
      this.place(pose);
    }
  }

  /** Steps the transition, and sets the depth range to hold `scene`. Gives the camera to draw with. */
  prepare(scene: Sphere): OrthographicCamera | PerspectiveCamera {
    if (this.transition) {
      const { from, to, start } = this.transition;
      const time = Math.min(1, (performance.now() - start) / TRANSITION_MS);
      if (time === 1) this.transition = undefined;
      this.place(poseBetween(from, to, time * time * (3 - 2 * time)));
    }
    const { lens, eye, object } = this;
    const position = eyeOf(lens);
    const distance = position ? eyeDistanceOf(lens) : DISTANCE;
    const middle = distance - nearnessOf(lens, scene.center.toArray());
    const reach = Math.max(scene.radius, 1) * 1.5 + 20 / lens.zoom;
    const camera = position ? eye : object;
    camera.near = position ? Math.max(middle - reach, distance / 50) : middle - reach;
    camera.far = Math.max(middle + reach, camera.near + reach);
    camera.userData.pixel = 1 / lens.zoom;
    if (position) {
      eye.position.set(...position);
      eye.quaternion.copy(object.quaternion);
      eye.aspect = lens.width / lens.height;
      eye.updateMatrixWorld();
    }
    camera.updateProjectionMatrix();
    return camera;
  }

  dispose(): void {
    this.controls.dispose();
  }

  private follow(): void {
    const before = this.lens;
    this.controls.update(1);
    const pose = this.pose;
    const frame = frameOfPose(pose);
    const still = pose.zoom === before.zoom && `${Object.values(frame)}` === `${Object.values(before.frame)}`;
    if (still) return;
    this.transition = undefined;
    if (!this.pivot || pose.zoom !== before.zoom) return this.place(pose);
    const depth = scale3(frame.normal, nearnessOf(before, this.pivot));
    const drifted = add3(toWorld(frame, toPlane(before.frame, this.pivot)), depth);
    this.place({ ...pose, target: add3(pose.target, subtract3(this.pivot, drifted)) });
  }

  private place({ target, azimuth, polar, zoom }: Pose): void {
    void this.controls.moveTo(...target);
    void this.controls.rotateTo(azimuth, polar);
    void this.controls.zoomTo(zoom);
    this.controls.update(1);
    this.object.updateMatrixWorld();
    this.lens = { ...this.lens, frame: frameOfPose(this.pose), zoom: this.object.zoom };
    this.changed();
  }
}
