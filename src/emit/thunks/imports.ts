// The stubs that the bodies of imported declarations call.

import { isObstacle, objectiveCNameOf, objectiveCResultOf, type ObjCParameter, type ObjCType } from '../../bridging';
import { importedCallOf, type ImportedCall } from '../../bridging/importer';
import {
  ANY_OBJECT,
  declarationsOfFile,
  declaredMembersOf,
  isNominal,
  isSettable,
  isVoid,
  locationOf,
  optionalOf,
  ownerOf,
  ownGenericParameters,
  selfTypeOf,
  signatureOf,
  substitute,
  typeOfVariable,
  VOID,
  type Callable,
  type Declaration,
  type Extension,
  type File,
  type FunctionParameter,
  type Type,
  type Variable,
} from '../../checker';
import { isCopiedClass, isSharedCollection, obstacleToCrossing, payloadOf } from './codecs';
import { braced, declareC, valueName, type Callout, type Crossings, type Signature } from './crossings';
import { convertStruct } from './implementation';
import { messageTo } from './messages';
import { spellNominal, spellOperand, spellParameter, spellSwift } from './swift-types';

/** One stub: a function, or one accessor of a property. */
interface Stub {
  readonly declaration: Callable | Variable;
  readonly call: ImportedCall;
  readonly isSetter: boolean;
  readonly parameters: readonly FunctionParameter[];
  readonly result: Type;
  readonly throws: boolean;
}

function stubsIn(declaration: Declaration | Extension): Stub[] {
  if (declaration.kind === 'extension' || isNominal(declaration))
    return declaredMembersOf(declaration).flatMap(stubsIn);
  const call = importedCallOf(declaration);
  if (call && declaration.kind === 'variable') {
    const type = typeOfVariable(declaration);
    const getter = { declaration, call, isSetter: false, parameters: [], result: type, throws: false };
    const setter = { ...getter, isSetter: true, parameters: [{ type, isEscaping: true }], result: VOID };
    return isSettable(declaration) ? [getter, setter] : [getter];
  }
  if (!call || (declaration.kind !== 'function' && declaration.kind !== 'initializer')) return [];
  const { parameters, result, thrown } = signatureOf(declaration);
  const object = optionalOf(declaration.file.module.program, ANY_OBJECT);
  const passed = parameters.filter(({ type }) => !isVoid(type));
  return [
    {
      declaration,
      call,
      isSetter: false,
      parameters: passed,
      result: declaration.kind === 'function' ? result : object,
      throws: thrown !== undefined,
    },
  ];
}

/** A block's thunks stand outside its class, where lightweight generic parameters mean nothing. */
function erasedInBlocks(type: Type, { declaration }: Stub): Type {
  const owner = ownerOf(declaration);
  if (!owner || payloadOf(type).kind !== 'function') return type;
  const parameters = ownGenericParameters(owner);
  return parameters.length > 0 ? substitute(type, new Map(parameters.map((each) => [each, ANY_OBJECT]))) : type;
}

/** Undefined where a type turns out not to cross, as one that a wrong `SWIFT_BRIDGED` names. */
function signatureFor(stub: Stub): Signature | undefined {
  const { parameters, result, throws, call } = stub;
  const types = [result, ...parameters.map(({ type }) => type)].map((type) =>
    objectiveCResultOf(erasedInBlocks(type, stub)),
  );
  if (!types.every((type): type is ObjCType => !isObstacle(type) && !obstacleToCrossing(type))) return undefined;
  const [returned, ...passed] = types;
  const list = passed.map((type, index): ObjCParameter => ({ name: valueName(index), type, role: 'argument' }));
  if (!throws) return { parameters: list, result: returned };

  const position = passed.findLastIndex(({ kind }) => kind !== 'block') + 1;
  list.splice(position, 0, { name: 'error', type: { kind: 'errorPointer', swift: VOID }, role: 'error' });
  const returnsFlag = returned.kind === 'void' && !call.failsByErrorAlone;
  return {
    parameters: list,
    result: returnsFlag ? { kind: 'scalar', swift: VOID, name: 'BOOL', primitive: 'bool' } : returned,
  };
}

function messageFor({ declaration, call, isSetter }: Stub): ReturnType<typeof messageTo> {
  const selector = isSetter ? (call.setter as string) : call.symbol;
  const owner = ownerOf(declaration)!;
  if (call.kind === 'designated') return messageTo('_Native.putUninitialized(self)', selector);
  if (call.kind === 'convenience') return messageTo('_Native.putAllocated(self)', selector);
  if (isCopiedClass(selfTypeOf(owner))) {
    const receiver = declaration.isStatic
      ? `(id)objc_getClass("${objectiveCNameOf(owner)}")`
      : 'swiftbridge_take_object(call)';
    return messageTo(
      declaration.isStatic ? '' : `_Native.put${isSharedCollection(selfTypeOf(owner)) ? 'Shared' : 'Object'}(self)`,
      selector,
      `swiftbridge_message_to(${receiver}, `,
    );
  }
  const isClass = declaration.isStatic || call.kind === 'factory';
  return messageTo(`_Native.put${isClass ? 'Class' : ''}Receiver(self, skipsSwift: true)`, selector);
}

/** Thunks cannot include Objective-C headers, so they reach a C function or variable through `<Module>-Swift.m`. */
function addForwarder(
  crossings: Crossings,
  stub: Stub,
  { parameters, result }: Signature,
  forwarders: string[],
): string {
  const { call, isSetter } = stub;
  const name = crossings.uniqueName(
    `${call.kind === 'function' ? 'forward' : isSetter ? 'set' : 'get'}_${call.symbol}`,
  );
  const list = parameters.map(({ type }, index) => declareC(crossings.cTypeOf(type), valueName(index)));
  const head = declareC(crossings.cTypeOf(result), `${name}(${list.join(', ') || 'void'})`);
  const values = parameters.map(({ type }, index) => convertStruct(type, valueName(index), 'toFoundation'));
  const use = call.kind === 'function' ? `${call.symbol}(${values.join(', ')})` : call.symbol;
  const stored = parameters[0]?.type.kind === 'object' ? `[${values[0]} retain]` : values[0];
  const returned = result.kind === 'block' ? `(void *)${use}` : convertStruct(result, use, 'toThunk');
  const statement = isSetter ? `${use} = ${stored};` : result.kind === 'void' ? `${use};` : `return ${returned};`;
  crossings.prototypes.push(`${head};`);
  forwarders.push(...braced(head, [statement], '  '), '');
  return name;
}

function bodyOf(crossings: Crossings, stub: Stub, forwarders: string[]): string[] {
  const { declaration, call } = stub;
  const owner = ownerOf(declaration);
  const title = owner ? `[${objectiveCNameOf(owner)} ${call.symbol}]` : call.symbol;
  const signature = signatureFor(stub);
  if (!signature) return [`fatalError("${title} has a type that cannot cross to Objective-C")`];

  const forwarder = owner ? undefined : addForwarder(crossings, stub, signature, forwarders);
  const callout: Callout = {
    ...signature,
    name: `${owner ? `${objectiveCNameOf(owner)}_` : ''}${stub.isSetter ? (call.setter ?? call.symbol) : call.symbol}`,
    title,
    ownsResult: call.ownsResult,
    failsByErrorAlone: call.failsByErrorAlone,
    takeResult: call.kind === 'designated' ? '_Native.takeInitialized(self)' : undefined,
    ...(forwarder ? { invoke: (values) => `${forwarder}(${values.join(', ')})` } : messageFor(stub)),
  };
  const isNew = declaration.kind === 'initializer' && signature.result.kind === 'object';
  // What an initializer returns is never copied, whatever it descends from.
  const result: ObjCType = isNew
    ? { ...signature.result, swift: optionalOf(declaration.file.module.program, selfTypeOf(owner!)) }
    : signature.result;
  const isErased = (type: Type): boolean => erasedInBlocks(type, stub) !== type;
  const reinterpreted = isErased(stub.result)
    ? `_Native.reinterpret(${crossings.codec(result).takeInSwift(`the result of ${title}`)})`
    : undefined;
  const takeResult = callout.takeResult ?? (isNew ? '_Native.takeObject()' : reinterpreted);
  const values = stub.parameters.map(({ type }, index) =>
    isErased(type)
      ? `(_Native.reinterpret(${valueName(index)}) as ${spellOperand(erasedInBlocks(type, stub))})`
      : valueName(index),
  );
  return crossings.callOut({ ...callout, result, takeResult }, values);
}

/** Returns the Objective-C functions that the new thunks call. */
export function addImportStubs(crossings: Crossings, file: File): string[] {
  const forwarders: string[] = [];
  for (const stub of declarationsOfFile(file).flatMap(stubsIn)) {
    const { declaration, call } = stub;
    const owner = ownerOf(declaration);
    crossings.origin = locationOf(declaration);
    const isStatic = declaration.kind === 'initializer' ? call.kind !== 'designated' : declaration.isStatic;
    const list = stub.parameters.map((parameter, index) => `_ ${valueName(index)}: ${spellParameter(parameter)}`);
    const result = call.kind === 'designated' ? 'Bool' : spellSwift(stub.result);
    const head = `func ${call.stub}${stub.isSetter ? '_set' : ''}(${list.join(', ')})${stub.throws ? ' throws' : ''} -> ${result}`;
    const lines = braced(
      (owner ? `@nonobjc ${isStatic ? 'static' : 'final'} ` : '') + head,
      bodyOf(crossings, stub, forwarders),
    );
    crossings.addGlue(owner ? braced(`extension ${spellNominal(owner)}`, lines) : lines);
  }
  return forwarders;
}
