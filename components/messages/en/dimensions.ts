export const dimensions = {
  of: (name: string) => `Dimensions of ${name}`,
  drag: (name: string) => `Drag to set ${name}`,
};
