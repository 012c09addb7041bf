// The two halves of each crossing: a C function, and the Swift that runs on the script's side.

import type { BlockType, ObjCMethod, ObjCParameter, ObjCType } from '../../bridging';
import { isVoid } from '../../checker';
import type { Location } from '../../source/file';
import { codecOf, isSharedCollection, payloadOf, type BlockThunks, type Codec } from './codecs';
import { spellSwift } from './swift-types';

export type Signature = Pick<ObjCMethod, 'parameters' | 'result'>;

/** How a call from C gets to its Swift code, once the arguments are `a0`, `a1`… */
export interface Entry extends Signature {
  readonly name: string;
  /** For messages: `-[Account deposit:]`. */
  readonly title: string;
  readonly origin: Location;
  /** The C function's first parameter, and the statement that sends it. */
  readonly receiver: { readonly parameter: string; readonly put: string };
  readonly takeReceiver: string;
  readonly prepare?: string;
  readonly invoke: (values: readonly string[]) => string;
  readonly isInitializer?: boolean;
  readonly ownsResult?: boolean;
}

/** How Swift code gets to a C function, a method or a block. */
export interface Callout extends Signature {
  readonly name: string;
  readonly title: string;
  readonly putReceiver?: string;
  readonly takeReceiver?: string;
  /** The C expression, given the arguments and their types. */
  readonly invoke: (values: readonly string[], types: readonly string[], resultType: string) => string;
  /** Replaces the usual way to take the result. */
  readonly takeResult?: string;
  readonly ownsResult?: boolean;
  readonly failsByErrorAlone?: boolean;
}

export interface GlueFragment {
  readonly origin: Location;
  readonly lines: readonly string[];
}

export const indented = (lines: readonly string[], by = '    '): string[] =>
  lines.filter(Boolean).map((line) => by + line);
export const braced = (head: string, body: readonly string[], by?: string): string[] => [
  `${head} {`,
  ...indented(body, by),
  '}',
];
const cBraced = (head: string, body: readonly string[]): string[] => braced(head, body, '  ');

export const declareC = (type: string, name: string): string => (type.endsWith('*') ? type + name : `${type} ${name}`);

/** Calls a function pointer of no particular type as what it really is. */
export function castAndCall(
  pointer: string,
  result: string,
  types: readonly string[],
  values: readonly string[],
): string {
  return `((${result} (*)(${types.join(', ')}))${pointer})(${values.join(', ')})`;
}

export const valueName = (index: number): string => `a${index}`;
const isPassed = ({ role }: ObjCParameter): boolean => role !== 'error';
const throws = ({ parameters }: Signature): boolean => parameters.some(({ role }) => role === 'error');

/** A throwing method's `BOOL` only tells of failure: Swift returns nothing there. */
const hasValue = ({ result }: Signature): boolean => result.kind !== 'void' && !isVoid(result.swift);

const signatureOfBlock = ({ parameters, result }: BlockType): Signature => ({
  parameters: parameters.map((type, index) => ({ name: String(index + 1), type, role: 'argument' })),
  result,
});

export class Crossings implements BlockThunks {
  readonly prototypes: string[] = [];
  readonly functions: string[][] = [];
  readonly callouts: string[] = [];
  readonly glue: GlueFragment[] = [];
  /** What the glue does as the module starts. */
  readonly registrations: string[] = [];
  sharesCollections = false;
  private entryCount = 0;
  private readonly takenNames = new Set<string>();
  private readonly blockNames = new Map<string, string>();
  /** The declaration being worked on, which the code for its blocks is blamed on. */
  origin!: Location;

  constructor(readonly moduleName: string) {}

  codec(type: ObjCType): Codec {
    this.sharesCollections ||= isSharedCollection(payloadOf(type.swift));
    return codecOf(type, this);
  }

  cTypeOf(type: ObjCType): string {
    return type.kind === 'void' ? 'void' : type.kind === 'errorPointer' ? 'id *' : this.codec(type).cType;
  }

  /** A name that is valid, and not yet in use, in both languages. */
  uniqueName(wanted: string): string {
    const base = `${this.moduleName}_${wanted}`.replace(/:$/, '').replace(/[^\w]/g, '_');
    let name = base;
    for (let number = 2; this.takenNames.has(name); number++) name = `${base}_${number}`;
    this.takenNames.add(name);
    return name;
  }

  addGlue(lines: readonly string[], origin = this.origin): void {
    this.glue.push({ origin, lines });
  }

  /** Returns the C function's name. */
  addEntry(entry: Entry): string {
    const index = this.entryCount++;
    const name = this.uniqueName(entry.name);
    const parameters = entry.parameters.map(({ type }, at) => declareC(this.cTypeOf(type), valueName(at)));
    const head = declareC(
      this.cTypeOf(entry.result),
      `${name}(${[entry.receiver.parameter, ...parameters].join(', ')})`,
    );
    this.prototypes.push(`${head};`);
    this.functions.push(cBraced(head, this.entryInC(entry, index)));
    this.addGlue(braced(`func _${name}()`, this.entryInSwift(entry)), entry.origin);
    this.registrations.push(`_Native.export(${index}, _${name})`);
    return name;
  }

  private entryInC(entry: Entry, index: number): string[] {
    const { parameters, result, isInitializer } = entry;
    const errorIndex = parameters.findIndex(({ role }) => role === 'error');
    const error = valueName(errorIndex);
    let taken = hasValue(entry) ? this.codec(result).takeInC() : 'YES';
    if (entry.ownsResult && result.kind === 'object') taken = `swiftbridge_retain(${taken})`;
    if (errorIndex >= 0) taken = `thrown ? 0 : ${taken}`;
    if (isInitializer) taken = 'swiftbridge_take_initialized(call, self)';
    return [
      `SwiftBridgeCall crossing = swiftbridge_begin(&${this.moduleName}_module, ${index}), *call = &crossing;`,
      entry.receiver.put,
      ...parameters.map((parameter, at) =>
        isPassed(parameter) ? this.codec(parameter.type).putInC(valueName(at)) : '',
      ),
      'swiftbridge_send(call);',
      ...(errorIndex < 0
        ? []
        : ['id thrown = swiftbridge_take_object(call);', `if (thrown && ${error}) *${error} = thrown;`]),
      result.kind === 'void' ? '' : `${declareC(this.cTypeOf(result), 'result')} = ${taken};`,
      'swiftbridge_end(call);',
      result.kind === 'void' ? '' : 'return result;',
    ];
  }

  private entryInSwift(entry: Entry): string[] {
    const named = entry.parameters.map((parameter, at) => ({ ...parameter, value: valueName(at) }));
    const passed = named.filter(({ role }) => role === 'argument' || role === 'newValue');
    const completion = named.find(({ role }) => role === 'completion');
    const takes = passed.map(({ name, type, value }) => {
      const place = `the argument '${name}' of ${entry.title}`;
      return `let ${value}: ${spellSwift(type.swift)} = ${this.codec(type).takeInSwift(place)}`;
    });
    const values = passed.map(({ value }) => value);
    const call = entry.invoke(values);
    const rest = completion ? this.startTask(entry, call, values, completion) : this.callAndReply(entry, call);
    return [entry.takeReceiver, ...takes, ...rest];
  }

  private callAndReply(entry: Entry, call: string): string[] {
    const attempt = throws(entry) ? `try ${call}` : call;
    const returnsValue = hasValue(entry);
    // The type chooses among overloads, but `Self` means nothing out here.
    const { swift } = entry.result;
    const annotation = payloadOf(swift).kind === 'parameter' ? '' : `: ${spellSwift(swift)}`;
    const put = entry.isInitializer
      ? '_Native.endConstruction(result)'
      : returnsValue
        ? this.codec(entry.result).putInSwift('result')
        : '';
    const run = [entry.prepare ?? '', returnsValue ? `let result${annotation} = ${attempt}` : attempt];
    if (!throws(entry)) return [...run, put];
    const failure = ['_Native.putError(error)', entry.isInitializer ? '_Native.endConstruction(nil)' : ''];
    return ['do {', ...indented([...run, '_Native.putError(nil)', put]), ...braced('} catch', failure)];
  }

  /** An `async` method runs in a task of its own, and ends by calling its completion handler (SE-0297). */
  private startTask(entry: Entry, call: string, values: readonly string[], handler: ObjCParameter): string[] {
    const { takesError } = handler;
    const completion = handler.type as BlockType;
    const results = completion.parameters.slice(0, takesError ? -1 : undefined).map((type) => this.codec(type));
    const callout = this.addCallout(this.calloutTo(completion));
    const complete = (puts: readonly string[]): string[] =>
      braced('if let block = handler', [
        `_Native.begin(${callout})`,
        '_Native.putReference(block)',
        ...puts,
        '_Native.send()',
        '_Native.end()',
      ]);

    const puts = results.map((codec, at) => codec.putInSwift(results.length > 1 ? `result.${at}` : 'result'));
    const succeed = [
      results.length > 0 ? `let result = ${call}` : call,
      ...complete([...puts, takesError ? '_Native.putError(nil)' : '']),
    ];
    const slotCount = results.reduce((sum, codec) => sum + codec.slotCount, 0);
    const fail = complete([`_Native.putZero(slots: ${slotCount})`, '_Native.putError(error)']);
    return [
      'let handler = _Native.takeObject()',
      ...['handler', 'receiver', ...values].map((value) => `_Native.keep(${value})`),
      ...braced(
        '_Native.startTask',
        call.startsWith('try ') ? ['do {', ...indented(succeed), ...braced('} catch', fail)] : succeed,
      ),
    ];
  }

  /** Writes the C function, and returns its number. */
  private addCallout(callout: Callout): number {
    const { parameters, result } = callout;
    const values = parameters.map((parameter, at) => (isPassed(parameter) ? valueName(at) : '&error'));
    const resultType = this.cTypeOf(result);
    const call = callout.invoke(
      values,
      parameters.map(({ type }) => this.cTypeOf(type)),
      resultType,
    );
    const put = hasValue(callout) ? this.codec(result).putInC('result') : '';
    const failed = callout.failsByErrorAlone ? 'error != nil' : '!result';
    const body = [
      callout.takeReceiver ?? '',
      ...parameters.map((parameter, at) =>
        isPassed(parameter)
          ? `${declareC(this.cTypeOf(parameter.type), values[at])} = ${this.codec(parameter.type).takeInC()};`
          : 'id error = nil;',
      ),
      result.kind === 'void' ? `${call};` : `${declareC(resultType, 'result')} = ${call};`,
      ...(throws(callout)
        ? [
            `swiftbridge_put_int(call, ${failed});`,
            `if (${failed}) swiftbridge_put_object(call, error);`,
            put && `else ${put}`,
          ]
        : [put]),
      callout.ownsResult && result.kind === 'object' ? 'swiftbridge_release(result);' : '',
    ];
    const name = this.uniqueName(`call_${callout.name}`);
    const usesCall = body.some((line) => /\bcall\b/.test(line));
    this.functions.push(
      cBraced(`static void ${name}(SwiftBridgeCall *call)`, usesCall ? body : ['(void)call;', ...body]),
    );
    return this.callouts.push(name) - 1;
  }

  /** The body of a Swift function that makes the call, with its arguments in `values`. */
  callOut(callout: Callout, values: readonly string[]): string[] {
    const passed = callout.parameters.filter(isPassed);
    const taken =
      callout.takeResult ??
      (hasValue(callout) ? this.codec(callout.result).takeInSwift(`the result of ${callout.title}`) : '');
    return [
      `_Native.begin(${this.addCallout(callout)})`,
      callout.putReceiver ?? '',
      ...passed.map(({ type }, at) => this.codec(type).putInSwift(values[at])),
      '_Native.send()',
      'defer { _Native.end() }',
      throws(callout) ? 'if _Native.takeBool() { throw _Native.takeThrown() }' : '',
      taken && `return ${taken}`,
    ];
  }

  private calloutTo(type: BlockType): Callout {
    return {
      ...signatureOfBlock(type),
      name: 'block',
      title: 'a block',
      putReceiver: '_Native.putReference(block)',
      takeReceiver: 'void *block = swiftbridge_take_callee(call);',
      invoke: (values, types, result) =>
        castAndCall('swiftbridge_function_of(block)', result, ['void *', ...types], ['block', ...values]),
    };
  }

  private once(key: string, make: () => string): string {
    if (!this.blockNames.has(key)) this.blockNames.set(key, make());
    return this.blockNames.get(key) as string;
  }

  closureThunk(type: BlockType): string {
    const spelling = spellSwift(payloadOf(type.swift));
    return this.once(`closure ${spelling}`, () =>
      this.addEntry({
        ...signatureOfBlock(type),
        name: 'closure',
        title: 'a closure',
        origin: this.origin,
        receiver: { parameter: 'void *block', put: 'swiftbridge_put_lent(call, swiftbridge_closure_of(block));' },
        takeReceiver: `let closure = _Native.takeClosure((${spelling}).self)`,
        invoke: (values) => `closure(${values.join(', ')})`,
      }),
    );
  }

  blockTaker(type: BlockType): string {
    const spelling = spellSwift(payloadOf(type.swift));
    return this.once(`block ${spelling}`, () => {
      const name = `_${this.uniqueName('takeBlock')}`;
      const values = type.parameters.map((_, at) => valueName(at));
      this.addGlue(
        braced(`func ${name}(escapes: Bool) -> (${spelling})?`, [
          'guard let block = _Native.takeObject() else { return nil }',
          'if escapes { _Native.keep(block) }',
          `let closure: ${spelling} = { (${values.join(', ')}) in`,
          ...indented(this.callOut(this.calloutTo(type), values)),
          '}',
          'return closure',
        ]),
      );
      return name;
    });
  }
}
