// What swiftc refuses of a member that is meant for Objective-C.

import { accessorOf, attributeOf, isVoid, signatureOf, type Storage } from '../../checker';
import {
  cFunctionOf,
  explicitNameOf,
  exposureOf,
  isDeclaredInObjectiveC,
  isGuess,
  isObjCProtocol,
  isObstacle,
  methodsOf,
  overriddenMemberOf,
  witnessedRequirementsOf,
  type Member,
  type ObjCMethod,
  type Obstacle,
} from '../../bridging';
import { quoted } from './wording';

/** The runtime sends these to a class by itself, before Swift has set it up. */
const RUNTIME_SELECTORS = ['load', 'initialize', 'alloc', 'allocWithZone:'];

export function faultOfMember(member: Member): Obstacle | undefined {
  const exported = cFunctionOf(member);
  if (exported) return isObstacle(exported) ? exported : undefined;
  const { intent, obstacle } = exposureOf(member);
  if (intent.kind === 'refused' && member.parent.kind === 'protocol' && isObjCProtocol(member.parent)) {
    return { reason: 'it is marked @nonobjc in an @objc protocol', advice: 'move it to an extension of the protocol' };
  }
  if (obstacle) return intent.kind === 'demanded' || bindingModelsOf(member).length > 0 ? obstacle : undefined;
  const methods = methodsOf(member);
  const fault = member.kind === 'variable' || member.kind === 'subscript' ? faultOfAccessors(member) : undefined;
  if (fault || methods.length === 0) return fault;
  const reserved = methods.find(({ isClassMember, selector }) => isClassMember && RUNTIME_SELECTORS.includes(selector));
  if (reserved) {
    return { reason: `Swift does not permit the class method '+${reserved.selector}'`, advice: 'give it another name' };
  }
  if (member.kind === 'function' && attributeOf(member, 'IBAction') && !isVoid(signatureOf(member).result)) {
    return { reason: 'an @IBAction returns nothing', advice: 'remove its result' };
  }
  return bindingModelsOf(member)
    .map((model) => disagreementWith(model, methods))
    .find(Boolean);
}

/** The members that it overrides or witnesses, where we know their selectors for certain. */
function bindingModelsOf(member: Member): Member[] {
  if (exposureOf(member).intent.kind === 'refused') return [];
  return [overriddenMemberOf(member) ?? [], witnessedRequirementsOf(member)].flat().filter((model) => {
    const methods = methodsOf(model);
    return !isDeclaredInObjectiveC(model) && methods.length > 0 && !methods.some(isGuess);
  });
}

function disagreementWith(model: Member, methods: readonly ObjCMethod[]): Obstacle | undefined {
  const relation = `${quoted(model)}, which it ${model.parent.kind === 'protocol' ? 'implements' : 'overrides'},`;
  const throws = ({ declaration }: ObjCMethod): boolean =>
    declaration.kind !== 'variable' && signatureOf(declaration).thrown !== undefined;
  for (const wanted of methodsOf(model)) {
    const own = methods.find(({ role }) => role === wanted.role);
    // A witness takes its requirement's completion handler, whatever that is given.
    const adapts = model.parent.kind === 'protocol' && wanted.parameters.some(({ takesError }) => takesError);
    if (own && throws(wanted) && !throws(own) && !adapts) {
      return { reason: `${relation} throws, and so has an error parameter`, advice: "mark it 'throws'" };
    }
    // swiftc lets a witness rename a property, and calls it by the requirement's accessors.
    const isFree = model.kind === 'variable' && model.parent.kind === 'protocol';
    if (own && own.selector !== wanted.selector && !isFree) {
      return {
        reason: `its selector is '${own.selector}', and ${relation} has '${wanted.selector}'`,
        advice: 'give both one selector',
      };
    }
  }
  return undefined;
}

function faultOfAccessors(storage: Storage): Obstacle | undefined {
  const methods = methodsOf(storage);
  for (const kind of ['get', 'set', 'willSet', 'didSet'] as const) {
    const accessor = accessorOf(storage, kind);
    if (!accessor || !attributeOf(accessor, 'objc')) continue;
    if (kind === 'willSet' || kind === 'didSet')
      return { reason: `its '${kind}' has no selector`, advice: "remove that '@objc'" };
    if (exposureOf(storage).intent.kind === 'none')
      return { reason: `only its '${kind}' is marked`, advice: `mark the ${storage.name} itself '@objc'` };
    const method = methods.find(({ role }) => role === (kind === 'get' ? 'getter' : 'setter'));
    const selector = explicitNameOf(accessor);
    if (method && selector && selector.split(':').length - 1 !== method.parameters.length) {
      return { reason: `'${selector}' does not fit its '${kind}'`, advice: 'write one colon for each argument' };
    }
  }
  return undefined;
}
