import { integer, long, type Variant } from "./values";

/** Names that count up from `first`. A dash skips a value. */
function counted(first: number, names: string): [string, Variant][] {
  return names
    .split(/\s+/)
    .flatMap((name, index) => (name === "-" ? [] : [[`vb${name}`, integer(first + index)]]));
}

const NUMBERS = {
  Critical: 16,
  Question: 32,
  Exclamation: 48,
  Information: 64,
  DefaultButton1: 0,
  DefaultButton2: 256,
  DefaultButton3: 512,
  DefaultButton4: 768,
  ApplicationModal: 0,
  SystemModal: 4096,
  MsgBoxHelpButton: 16384,
  MsgBoxSetForeground: 65536,
  MsgBoxRight: 524288,
  MsgBoxRtlReading: 1048576,
  Array: 8192,
  ObjectError: -2147221504,
  Black: 0,
  Red: 0xff,
  Green: 0xff00,
  Yellow: 0xffff,
  Blue: 0xff0000,
  Magenta: 0xff00ff,
  Cyan: 0xffff00,
  White: 0xffffff,
};

export const CONSTANTS: Readonly<Record<string, Variant>> = {
  vbCr: "\r",
  vbLf: "\n",
  vbCrLf: "\r\n",
  vbNewLine: "\r\n",
  vbTab: "\t",
  vbBack: "\b",
  vbFormFeed: "\f",
  vbVerticalTab: "\v",
  vbNullChar: "\0",
  vbNullString: "",
  ...Object.fromEntries([
    ...Object.entries(NUMBERS).map(([name, value]): [string, Variant] => [`vb${name}`, long(value)]),
    ...counted(0, "OKOnly OKCancel AbortRetryIgnore YesNoCancel YesNo RetryCancel"),
    ...counted(1, "OK Cancel Abort Retry Ignore Yes No"),
    ...counted(0, "BinaryCompare TextCompare DatabaseCompare"),
    ...counted(-2, "UseDefault True False"),
    ...counted(0, "UseSystemDayOfWeek Sunday Monday Tuesday Wednesday Thursday Friday Saturday"),
    ...counted(0, "UseSystem FirstJan1 FirstFourDays FirstFullWeek"),
    ...counted(0, "GeneralDate LongDate ShortDate LongTime ShortTime"),
    ...counted(1, "UpperCase LowerCase ProperCase"),
    ...counted(1, "Method Get - Let - - - Set"),
    ...counted(0, "Empty Null Integer Long Single Double Currency Date String Object Error Boolean Variant"),
    ...counted(13, "DataObject Decimal - - Byte"),
  ]),
};
