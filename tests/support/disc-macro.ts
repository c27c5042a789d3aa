/** Lines that pad a disc in `part1`, 10 mm high, with the radius `radius`. */
export const DISC = `Set sketch1 = part1.MainBody.Sketches.Add(part1.OriginElements.PlaneXY)
Set factory = sketch1.OpenEdition()
factory.CreateClosedCircle 0, 0, radius
sketch1.CloseEdition
part1.ShapeFactory.AddNewPad sketch1, 10
part1.Update`;

export const COUNT = `Set runs = CATIA.ActiveDocument.Part.Parameters.Item("Runs")
runs.Value = runs.Value + 1`;
