/** Places in a sketch, written as `"0,0 40,30"`. */
export const at = (places) => places.split(" ").map((place) => place.split(",").map(Number));
