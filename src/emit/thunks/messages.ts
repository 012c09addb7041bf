// Swift members whose bodies send Objective-C messages: for protocols, and for classes that Objective-C derives.

import {
  isDeclaredInObjectiveC,
  isObjCProtocol,
  membersIn,
  methodsOf,
  objectiveCNameOf,
  runtimeNameOf,
  type BlockType,
  type Member,
  type ObjCMethod,
} from '../../bridging';
import { namesOwnedResult } from '../../bridging/importer';
import { escaped } from '../../bridging/importer/words';
import {
  ancestryOf,
  hasModifier,
  isVoid,
  optionalOf,
  VOID,
  type Program,
  type Type,
  protocolsInheritedBy,
  signatureOf,
  wrappedTypeOf,
  type Callable,
  type Nominal,
  type Subscript,
} from '../../checker';
import { isObservable, overriderNameOf, titleOf, useOf, type Implementation } from './classes';
import { payloadOf } from './codecs';
import { braced, castAndCall, indented, valueName, type Callout, type Crossings } from './crossings';
import { spellNominal, spellParameter, spellSwift } from './swift-types';

/** The parts of a callout that send `selector`. */
export function messageTo(
  putReceiver: string,
  selector: string,
  takeMessage = 'swiftbridge_take_message(call, ',
): Pick<Callout, 'putReceiver' | 'takeReceiver' | 'invoke'> {
  return {
    putReceiver,
    takeReceiver: `SwiftBridgeMessage message = ${takeMessage}SWIFTBRIDGE_SELECTOR("${selector}"));`,
    invoke: (values, types, result) =>
      castAndCall(
        'message.function',
        result,
        ['id', 'SEL', ...types],
        ['message.receiver', 'message.selector', ...values],
      ),
  };
}

/** The names of the Swift values that a method passes, in the selector's order. */
function valuesOf({ parameters }: ObjCMethod): string[] {
  let count = 0;
  return parameters.flatMap(({ role }) => (role === 'argument' ? valueName(count++) : role === 'error' ? [] : role));
}

/** Waits for the completion handler that `send` passes on. */
function awaitCompletion(method: ObjCMethod, completion: BlockType, send: readonly string[]): string[] {
  const { result, thrown } = signatureOf(method.declaration as Callable);
  const names = completion.parameters.map((_, index) => `r${index}`);
  const results = completion.parameters.slice(0, thrown ? -1 : undefined).map((type, index) => {
    const isPromised =
      thrown && 'nullability' in type && !wrappedTypeOf(result.kind === 'tuple' ? result.elements[index].type : result);
    return isPromised ? `_Native.nonNil(${names[index]}, "the result of ${method.selector}")` : names[index];
  });
  const succeed = `continuation.resume(returning: (${results.join(', ')}))`;
  const continuation = `CheckedContinuation<${spellSwift(result)}, ${thrown ? 'any Swift.Error' : 'Never'}>`;
  const fail = `if let error = ${names.at(-1)} { continuation.resume(throwing: error) }`;
  const wait = thrown ? 'try await withCheckedThrowingContinuation' : 'await withCheckedContinuation';
  return [
    `return ${wait} { (continuation: ${continuation}) in`,
    ...indented([
      `let completion: ${spellSwift(completion.swift)} = { (${names.join(', ')}) in`,
      `    ${thrown ? `${fail} else { ${succeed} }` : succeed}`,
      '}',
      ...send,
    ]),
    '}',
  ];
}

/** Beside an error, a completion handler gets nil for each object, so its closure must take optionals. */
function withOptionalValues(completion: BlockType, program: Program): BlockType {
  const parameters = completion.parameters.map((type) =>
    'nullability' in type && type.nullability === 'nullable'
      ? { ...type, swift: optionalOf(program, payloadOf(type.swift)) }
      : type,
  );
  const swift: Type = {
    kind: 'function',
    parameters: parameters.map(({ swift }) => ({ type: swift })),
    result: VOID,
    isAsync: false,
  };
  return { ...completion, parameters, swift };
}

function sendingBody(crossings: Crossings, method: ObjCMethod, className: string, receiver = 'self'): string[] {
  const { program } = method.declaration.file.module;
  const parameters = method.parameters.map((parameter) =>
    parameter.role === 'completion'
      ? { ...parameter, type: withOptionalValues(parameter.type as BlockType, program) }
      : parameter,
  );
  const putReceiver = `_Native.put${method.isClassMember ? 'Class' : ''}Receiver(${receiver}, skipsSwift: false)`;
  const send = crossings.callOut(
    {
      parameters,
      result: method.result,
      name: `${className}_${method.selector}`,
      title: titleOf(className, method),
      ownsResult: namesOwnedResult(method.selector),
      ...messageTo(putReceiver, method.selector),
    },
    valuesOf(method),
  );
  const completion = parameters.find(({ role }) => role === 'completion')?.type;
  return completion?.kind === 'block' ? awaitCompletion(method, completion, send) : send;
}

function parameterListOf(declaration: Callable | Subscript): string {
  let count = 0;
  const list = signatureOf(declaration).parameters.map((parameter) => {
    const name = isVoid(parameter.type) ? '_' : valueName(count++);
    return `${escaped(parameter.label ?? '_')} ${name}: ${spellParameter(parameter)}`;
  });
  return `(${list.join(', ')})`;
}

function headOf(declaration: Callable | Subscript): string {
  const { isAsync, thrown, result } = signatureOf(declaration);
  const effects = (isAsync ? ' async' : '') + (thrown ? ' throws' : '');
  if (declaration.kind === 'initializer')
    return `init${wrappedTypeOf(result) ? '?' : ''}${parameterListOf(declaration)}${effects}`;
  const name = declaration.kind === 'subscript' ? 'subscript' : `func ${escaped(declaration.name)}`;
  return `${name}${parameterListOf(declaration)}${effects} -> ${spellSwift(result)}`;
}

/** Declares the member again, with a body for each of its selectors. */
function redeclare(member: Member, modifiers: string, bodyOf: (method: ObjCMethod) => string[]): string[] {
  const methods = methodsOf(member);
  if (member.kind !== 'variable' && member.kind !== 'subscript')
    return braced(modifiers + headOf(member), bodyOf(methods[0]));
  const head =
    member.kind === 'variable' ? `var ${escaped(member.name)}: ${spellSwift(methods[0].result.swift)}` : headOf(member);
  return braced(
    modifiers + head,
    methods.flatMap((method) => braced(method.role === 'setter' ? 'set' : 'get', bodyOf(method))),
  );
}

function distinctBySelector(members: readonly Member[]): Member[] {
  const seen = new Set<string>();
  return members.filter((member) => {
    const [method] = methodsOf(member);
    return method && seen.size < seen.add(titleOf('', method)).size;
  });
}

/** An optional requirement is looked up by its selector, as a function bound to the object. */
function addOptionalRequirement(crossings: Crossings, method: ObjCMethod, protocolName: string): void {
  const { declaration } = method;
  if (method.isClassMember || method.role === 'setter' || declaration.kind === 'subscript') return;
  const signature = declaration.kind === 'variable' ? undefined : signatureOf(declaration);
  const parameters = (signature?.parameters ?? []).map(spellParameter);
  const effects = (signature?.isAsync ? ' async' : '') + (signature?.thrown ? ' throws' : '');
  const type = `(${parameters.join(', ')})${effects} -> ${spellSwift(signature?.result ?? method.result.swift)}`;
  const name = `_${crossings.uniqueName(`bind_${method.selector}`)}`;
  crossings.addGlue(
    braced(`func ${name}(_ object: AnyObject) -> Any`, [
      `let method: ${type} = { (${parameters.map((_, index) => valueName(index)).join(', ')}) in`,
      ...indented(sendingBody(crossings, method, protocolName, 'object')),
      '}',
      'return method',
    ]),
  );
  crossings.registrations.push(`_Native.register(optional: "${method.selector}", ${name})`);
}

const isRootProtocol = (protocol: Nominal): boolean =>
  protocol.name === 'NSObjectProtocol' && protocol.file.module.isLibrary;

/** The protocol's `@objc` ancestors, then itself. */
export function protocolLineageOf(protocol: Nominal): Nominal[] {
  const lineage = [...protocolsInheritedBy(protocol), protocol].filter(
    (each) => isObjCProtocol(each) && !isRootProtocol(each),
  );
  return [...new Set(lineage)].sort((a, b) => protocolsInheritedBy(a).length - protocolsInheritedBy(b).length);
}

/** A class whose witnesses for the protocol suit any Objective-C object, because they only send it messages. */
export function addMessenger(crossings: Crossings, protocol: Nominal): void {
  const objectiveCName = objectiveCNameOf(protocol);
  const name = `_${crossings.uniqueName(`${protocol.name}Messenger`)}`;
  const required = distinctBySelector(protocolLineageOf(protocol).flatMap(membersIn)).filter(
    (member) => !methodsOf(member)[0].isOptional,
  );
  const witnesses = required.flatMap((member) =>
    member.kind === 'initializer'
      ? []
      : redeclare(member, member.isStatic ? 'static ' : '', (method) => sendingBody(crossings, method, objectiveCName)),
  );
  const refusal = `fatalError("Swift cannot call an initializer of '${objectiveCName}' on an Objective-C class")`;
  const initializers = required.flatMap((member) =>
    member.kind === 'initializer' ? braced(headOf(member), [refusal]) : [],
  );
  crossings.addGlue([
    `protocol ${name}: AnyObject, ${spellNominal(protocol)} {}`,
    ...braced(`extension ${name}`, witnesses),
    ...braced(`final class ${name}Class: _ImportedObject, ${name}`, initializers),
  ]);
  const names = JSON.stringify([...new Set([objectiveCName, runtimeNameOf(protocol)])]);
  crossings.registrations.push(`_Native.register(messenger: ${name}Class.self, names: ${names})`);
  for (const method of membersIn(protocol).flatMap(methodsOf)) {
    if (method.isOptional) addOptionalRequirement(crossings, method, objectiveCName);
  }
}

const ROOT_MEMBERS = /^(?:isEqual:|hash|description)$/;

function isOverridable(member: Member): boolean {
  const [method] = methodsOf(member);
  const isConstant = member.kind === 'variable' && !member.isMutable;
  const isSealed = hasModifier(member, 'final') || hasModifier(member, 'static') || isConstant;
  const isAsync = method.parameters.some(({ role }) => role === 'completion');
  if (member.file.module.isLibrary) return !method.isClassMember && ROOT_MEMBERS.test(method.selector);
  return member.kind !== 'initializer' && !isSealed && !isAsync && method.isInHeader && !isDeclaredInObjectiveC(member);
}

/** A subclass in which Swift's calls become messages. One that comes back to Swift's thunk goes on to `super`. */
function addSendingSubclass(
  crossings: Crossings,
  { nominal, name }: Implementation,
  subclass: string,
  members: readonly Member[],
): void {
  const bodyOf = (method: ObjCMethod): string[] => {
    const send = sendingBody(crossings, method, name);
    const throws = method.parameters.some(({ role }) => role === 'error');
    const use = (throws ? 'try ' : '') + useOf(method, 'super', valuesOf(method));
    const inherited = method.role === 'setter' ? [use, 'return'] : [`return ${use}`];
    return [...braced(`if _Native.isSuperCall(self, "${method.selector}")`, inherited), ...send];
  };
  const overrides = members.flatMap((member) =>
    redeclare(member, `override ${member.isStatic ? 'class ' : ''}`, bodyOf),
  );
  crossings.addGlue(braced(`final class ${subclass}: ${spellNominal(nominal)}`, overrides));
}

const exposedMembersOf = ({ nominal }: Implementation): Member[] =>
  distinctBySelector(ancestryOf(nominal).flatMap(membersIn));

/** The script's class for the instances of Objective-C's subclasses, whose overrides may answer. */
export function addOverrider(crossings: Crossings, implementation: Implementation): void {
  addSendingSubclass(
    crossings,
    implementation,
    overriderNameOf(implementation),
    exposedMembersOf(implementation).filter(isOverridable),
  );
}

/** The script's class for instances under key-value observation, which hears only of setters that run as messages. */
export function addObservedClass(crossings: Crossings, implementation: Implementation): void {
  const members = exposedMembersOf(implementation).filter(isObservable);
  if (members.length === 0) return;
  const subclass = `_Observed_${implementation.name}`;
  addSendingSubclass(crossings, implementation, subclass, members);
  crossings.registrations.push(
    `_Native.register(${spellNominal(implementation.nominal)}.self, observed: ${subclass}.self)`,
  );
}
