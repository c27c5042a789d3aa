export const dimensions = {
  of: (name: string): string => `Dimensions of ${name}`,
  drag: (name: string): string => `Drag to set ${name}`,
};
