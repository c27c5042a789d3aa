import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { hashOf, type BuildStep } from "./build-step";

const OUTPUT = "public/wasm";
const KERNEL = "node_modules/opencascade.js/dist";
const SOLVER = "node_modules/@salusoft89/planegcs/dist/planegcs_dist";

/** Each file, by the environment variable that gives the browser its address. */
const FILES = {
  NEXT_PUBLIC_KERNEL_URL: `${KERNEL}/replicad_single.js`,
  NEXT_PUBLIC_KERNEL_WASM_URL: `${KERNEL}/replicad_single.wasm`,
  NEXT_PUBLIC_SOLVER_URL: `${SOLVER}/planegcs.js`,
  NEXT_PUBLIC_SOLVER_WASM_URL: `${SOLVER}/planegcs.wasm`,
};

// Higher qualities would add tens of seconds to the first start.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 24 } };

/** The address holds a hash of the content, so that browsers may keep the file for good. */
async function publish(source: string): Promise<string> {
  const version = hashOf([source]);
  const target = `${OUTPUT}/${version}/${basename(source)}`;
  const bytes = await readFile(source);
  await mkdir(`${OUTPUT}/${version}`, { recursive: true });
  await Promise.all([
    writeFile(target, bytes),
    promisify(gzip)(bytes).then((packed) => writeFile(`${target}.gz`, packed)),
    promisify(brotliCompress)(bytes, BROTLI).then((packed) => writeFile(`${target}.br`, packed)),
  ]);
  return target.slice("public".length);
}

export const wasm: BuildStep = {
  title: "the kernel's and the solver's downloads",
  inputs: [...Object.values(FILES), "scripts/build-wasm.ts"],
  output: OUTPUT,
  async run() {
    await rm(OUTPUT, { recursive: true, force: true });
    const addresses = await Promise.all(
      Object.entries(FILES).map(async ([variable, source]) => [variable, await publish(source)]),
    );
    await writeFile(`${OUTPUT}/addresses.json`, JSON.stringify(Object.fromEntries(addresses)));
  },
};
