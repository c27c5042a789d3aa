import { toInteger, toObject, toText } from "./coercion";
import { compile } from "./compile";
import { compileExpression } from "./compile-expression";
import { DATE_FUNCTIONS } from "./date-functions";
import {
  describeError,
  LimitError,
  standardError,
  unsupportedError,
  unsupportedMember,
  VbError,
} from "./errors";
import { FORMAT_FUNCTIONS } from "./format-functions";
import { functionsOf, type FunctionTable } from "./function-table";
import { tokenize } from "./lexer";
import { exceeded, LIMITS } from "./limits";
import { COSTS, Frame } from "./machine";
import { NUMBER_FUNCTIONS } from "./number-functions";
import { parse } from "./parse";
import { parseExpression } from "./parse-expression";
import type { CallContext, StandardFunction } from "./scope";
import { STRING_FUNCTIONS } from "./string-functions";
import { TokenStream } from "./token-stream";
import { integer, long, type Variant } from "./values";

/** The answers of each set of buttons, from `vbOKOnly` on. */
const BUTTONS = [[1], [1, 2], [3, 4, 5], [6, 7, 2], [6, 7], [4, 2]];
const AMERICAN_ENGLISH = 1033;

/** Runs code from a string. Its errors belong to the line that gave the string. */
function dynamically(code: Variant, { machine }: CallContext, run: (source: string) => Variant): Variant {
  const source = toText(code);
  machine.spend(100 + 10 * source.length);
  try {
    if (++machine.depth > LIMITS.callDepth) throw exceeded("nested calls", LIMITS.callDepth);
    return run(source);
  } catch (error) {
    if (error instanceof LimitError || (error instanceof VbError && error.number === 1002))
      error.position = undefined;
    throw error;
  } finally {
    machine.depth--;
  }
}

function execute(code: Variant, context: CallContext): Variant {
  return dynamically(code, context, (source) => {
    const { machine, scope, frame } = context;
    const { statements, errors } = parse(source);
    if (errors[0]) throw errors[0];
    // The variables are shared, but not the error handler, which is a place in other code.
    const { handler, failedAt } = frame;
    Object.assign(frame, { handler: "stop", failedAt: undefined });
    try {
      return void machine.execute(compile(statements, scope, false), frame);
    } finally {
      Object.assign(frame, { handler, failedAt });
    }
  });
}

const SYSTEM_FUNCTIONS: FunctionTable = {
  "MsgBox(Prompt, [Buttons], [Title], [HelpFile], [Context])": ([prompt, buttons, title], { machine }) => {
    const [text, style] = [toText(prompt), toInteger(buttons)];
    machine.spend(COSTS.dialog + text.length);
    const pressed = machine.services.msgBox?.(text, style, toText(title));
    return integer(pressed ?? BUTTONS[style & 7]?.[(style >> 8) & 3] ?? 1);
  },
  "InputBox(Prompt, [Title], [Default], [XPos], [YPos], [HelpFile], [Context])": (args, { machine }) => {
    const [prompt = "", title = "", preset = ""] = args.slice(0, 3).map(toText);
    machine.spend(COSTS.dialog + prompt.length);
    return machine.services.inputBox ? machine.services.inputBox(prompt, title, preset) : preset;
  },
  "CreateObject(Class, [ServerName])": ([name, server], { scope }) => {
    if (toText(server))
      throw unsupportedError(`Macros cannot create ${toText(name)} on another computer`, 429);
    return scope.module.createObject(toText(name));
  },
  "GetObject([PathName], [Class])": ([path, name], { machine }) => {
    const object = machine.services.getObject?.(toText(path), toText(name));
    if (!object)
      throw unsupportedError(`Macros cannot reach the object ${toText(name) || toText(path)}`, 429);
    return object;
  },
  "Eval(Expression)": ([code], context) =>
    dynamically(code, context, (source) => {
      const stream = new TokenStream(tokenize(source));
      const expression = parseExpression(stream);
      if (!stream.at("\n")) throw stream.expected("the end of the expression");
      return compileExpression(expression, context.scope)(context.frame);
    }),
  "Execute(Statements)": ([code], context) => execute(code, context),
  "ExecuteGlobal(Statements)": ([code], { machine, scope }) =>
    execute(code, { machine, scope: scope.root, frame: new Frame() }),
  "GetRef(ProcName)": ([name], { scope }) => {
    const binding = scope.root.find(toText(name).toLowerCase());
    const procedure = binding?.kind === "procedure" ? binding.accessors.get : undefined;
    if (!procedure) throw standardError(5, `there is no procedure ${toText(name)}`);
    return { typeName: "Object", get: (_member, args) => procedure.apply(args) };
  },
  "CallByName(Object, ProcName, CallType, Args...)": ([target, name, callType, ...args]) => {
    const [object, member] = [toObject(target), { name: toText(name), key: toText(name).toLowerCase() }];
    if (toInteger(callType) < 4) return object.get(member, args);
    if (!object.set) throw unsupportedMember(object.typeName, member.name);
    return void object.set(member, args.slice(0, -1), args.at(-1), toInteger(callType) === 8);
  },
  "Error([ErrorNumber])": ([number], { machine }) =>
    number === undefined
      ? machine.err.get({ name: "Description", key: "description" }, [])
      : describeError(toInteger(number)),
  "GetLocale()": () => long(AMERICAN_ENGLISH),
  "SetLocale(Locale)": ([locale]) => {
    if (/^(0|1033|en-us)$/i.test(toText(locale))) return long(AMERICAN_ENGLISH);
    throw unsupportedError(`The locale ${toText(locale)} is not supported`, 447);
  },
  "DoEvents()": () => integer(0),
  "Beep()": () => undefined,
};

export const STANDARD_FUNCTIONS: readonly StandardFunction[] = [
  STRING_FUNCTIONS,
  NUMBER_FUNCTIONS,
  DATE_FUNCTIONS,
  FORMAT_FUNCTIONS,
  SYSTEM_FUNCTIONS,
].flatMap(functionsOf);
