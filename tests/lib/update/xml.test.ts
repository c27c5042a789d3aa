import { expect, test } from "vitest";
import { plainValue } from "@/lib/ekl";
import { attachmentAt, bytesOf } from "@/lib/part/attachments";
import { saveAttachment } from "@/lib/part/operations/attachments";
import { rename } from "@/lib/part/operations/items";
import { runScript } from "@/lib/update/script";
import { emptyPart, errorsOf, formula, live, parameter } from "@/tests/support/model";

const STOCK = `<?xml version="1.0" encoding="UTF-8"?>
<Stock>
  <!-- What the shop holds -->
  <Bin>
    <Bolt Size="M6" Grade="8.8"/>
    <Note> Zinc bolt &amp; nut </Note>
  </Bin>
  <Bin>
    <Bolt Size="M8"/>
    <Drawing Sealed="Yes"><![CDATA[a < b]]></Drawing>
  </Bin>
</Stock>`;

function withFile(content) {
  const part = emptyPart();
  saveAttachment(part, "Stock.xml", Buffer.from(content));
  return part;
}

function run(part, text) {
  const opening = 'let file = CreateXMLDocument("c:\\Temp\\Stock.xml")\nlet top = file.Root\n';
  const { value, errors, writes } = runScript(live(part).update, opening + text, "eval");
  part.apply(writes);
  return errors[0]?.message ?? plainValue(value);
}

const savedText = (part, name) => Buffer.from(bytesOf(attachmentAt(part, name))).toString();

test.each([
  ["top.Children", ["#comment", "Bin", "Bin"]],
  ["top.Children[1].Text", " What the shop holds "],
  ['top->Query("XMLText", "x.Text.Search(\\"bolt\\") <> -1")[1].Text', " Zinc bolt & nut "],
  ['top->Query("XMLElement", "x.Name == \\"Drawing\\"")', ["Drawing"]],
  ['file.Query("XMLCData", "")[1].Text', "a < b"],
  ['top.Find("XMLElement", "x.HasAttribute(\\"Sealed\\")").Owner == top.Children[3]', true],
  ['top.Children[2].Find("XMLCData", "", false)', null],
  ['top.Children[2].Find("XMLCData", "", true).Owner.Name', "Drawing"],
  ['top.Access("Bin/Drawing", "XMLElement").GetAttributeString("Sealed")', "Yes"],
  ['top.Access("Bin\\Bolt", "XMLElement").ListAttributeNames()', ["Size", "Grade"]],
  ['top.GetAttributeString("__proto__")', ""],
  ["top.Owner.Name", "Stock.xml"],
])("%s", (text, expected) => expect(run(withFile(STOCK), text)).toEqual(expected));

test("a new document is built node by node and saved under the file name of its path", () => {
  const part = withFile(STOCK);
  const text = `let order (XMLDocument)
    order = new("XMLDocument", "c:\\Temp\\Order.xml", NULL)
    order.Root.Name = "Order"
    let line = new("XMLElement", "Line", order.Root)
    line.SetAttributeString("For", "<A & B>")
    new("XMLText", "1 < 2", line)
    new("XMLComment", "soon", order.Root)
    new("XMLCData", "<raw>", order.Root)
    order.Save()
    CreateXMLDocument("order.xml").Root.Children.Size()`;
  expect(run(part, text)).toBe(3);
  expect(savedText(part, "Order.xml")).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<Order><Line For="&lt;A &amp; B&gt;">1 &lt; 2</Line><!--soon--><![CDATA[<raw>]]></Order>\n',
  );
});

test("a new document that is given an attachment overwrites it", () => {
  const part = withFile(STOCK);
  run(part, 'new("XMLDocument", "Fresh", Attachments\\Stock.xml).Save()');
  expect(savedText(part, "Stock.xml")).toMatch(/\n<Root\/>\n$/);
});

test("a changed file keeps its layout and namespaces, and is saved as UTF-8", () => {
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n<a xmlns="urn:a" n="é">\n  `;
  const part = withFile(Buffer.from(`${declared("ISO-8859-1")}<b/><c>old</c>\n</a>`, "latin1"));
  run(part, 'top.Children[1].Delete() top.Children[1].Text = "€" new("XMLElement", "d", top) file.Save()');
  expect(savedText(part, "Stock.xml")).toBe(`${declared("UTF-8")}<c>€</c>\n<d/></a>\n`);
});

test("a formula follows the attachment that it reads", () => {
  const part = emptyPart();
  parameter(part, "Size", "none", "String");
  formula(part, "Size", 'CreateXMLDocument("bolt.xml").Root.Text');
  const report = live(part);
  expect(errorsOf(report())).toContain("no attachment named bolt.xml");
  const id = saveAttachment(part, "Bolt.xml", Buffer.from("<a>M6</a>"));
  expect(report().parameters.Size.value).toBe("M6");
  formula(part, "Size", "CreateXMLDocument(Attachments\\Bolt.xml).Root.Text");
  rename(part, id, "Screw.xml");
  report();
  saveAttachment(part, "Screw.xml", Buffer.from("<a>M8</a>"));
  expect(report().parameters.Size.value).toBe("M8");
});

test.each([
  ["UTF-16", Buffer.from("\ufeff<a>Maß €</a>", "utf16le")],
  [
    "a declared code page",
    Buffer.from("<?xml version='1.0' encoding='windows-1252'?><a>Maß \x80</a>", "latin1"),
  ],
  ["UTF-8 that claims to be UTF-16", '<?xml version="1.0" encoding="utf-16"?><a>Maß €</a>'],
  ["entities of its own", '<!DOCTYPE a [<!ENTITY s "ß"><!ENTITY m "Ma&s;">]><a>&m; &#8364;</a>'],
  ["an external DTD, which is left alone", '<!DOCTYPE a SYSTEM "a.dtd"><a>Maß €</a>'],
])("reads %s", (_name, content) => expect(run(withFile(content), "top.Text")).toBe("Maß €"));

const levels = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");

test.each([
  ["line 2: &x; is an external entity", '<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]>\n<a>&x;</a>'],
  ["expand past the limit", `<!DOCTYPE a [<!ENTITY e0 "ha">${levels}]><a>&e9;</a>`],
  ["entities are nested deeper", '<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>'],
  ["limit of 256 levels", "<a>".repeat(100_000)],
  ["limit of 200000", `<a>${"<b/>".repeat(200_000)}</a>`],
  ["line 3: This is not well-formed XML: Opening and ending tag mismatch", "<a>\n<b>\n<c></b></a>"],
  ["line 2: An & has to be written", "<a>\nnuts & bolts</a>"],
  ["line 1: This is not well-formed", "<a b=1/>"],
  ["line 2: This is not text in UTF-8", Buffer.from("<a>\nMaß</a>", "latin1")],
  ["The encoding runes is not known", '<?xml version="1.0" encoding="runes"?><a/>'],
  ["The file is empty", ""],
])("refuses with: %s", (message, content) => expect(run(withFile(content), "1")).toContain(message));

test.each([
  ['new("XMLElement", "two words", top)', "cannot be a name in XML"],
  ['new("XMLComment", "a --> b", top)', "cannot hold --"],
  ['new("XMLText", "a", file)', "needs an XMLElement as its owner"],
  ['new("XMLElement", "unbound:a", top) file.Save()', "not well-formed"],
  ["top.Delete()", "cannot be deleted"],
  ['while true new("XMLElement", "a", top)', "limit of 1000000 steps"],
])("%s is refused", (text, message) => expect(run(withFile(STOCK), text)).toContain(message));
