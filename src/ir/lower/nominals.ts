import * as checker from '../../checker';
import type { Field, ProtocolUnit, TypeUnit } from '../units';
import { generatedKindsOf } from './accessors';
import { sourcePoint, type ModuleContext } from './context';
import { isPublic, layoutOf, primitiveOf } from './representation';
import { storedTypeOf } from './storage';
import { accessorId, idOf } from './symbols';
import { TypeLowering } from './types';

function aritiesOf(nominal: checker.Nominal): number[] {
  const owner = checker.ownerOf(nominal);
  const outer = owner ? aritiesOf(owner) : [];
  return [...outer, checker.genericParametersInScope(nominal).length - outer.reduce((sum, arity) => sum + arity, 0)];
}

function lowerField(shared: ModuleContext, types: TypeLowering, variable: checker.Variable): Field {
  const { name, isMutable, documentation } = variable;
  const label = checker.storageKindOf(variable) === 'lazy' ? `$__lazy_storage_$_${name}` : name;
  return {
    name,
    type: storedTypeOf(variable, types.lower(checker.typeOfVariable(variable))),
    isMutable,
    isBacking: generatedKindsOf(shared, variable).length > 0 || undefined,
    label: !shared.module.isLibrary || isPublic(variable) ? label : undefined,
    documentation,
  };
}

function overridesOf(shared: ModuleContext, members: readonly checker.ValueDeclaration[]): Record<string, string> {
  const entries = members.flatMap((member): [string | undefined, string][] => {
    if (member.kind !== 'variable' && member.kind !== 'subscript')
      return [[shared.hierarchy.slotOf(member), idOf(member)]];
    return generatedKindsOf(shared, member).map((kind) => [
      shared.hierarchy.accessorSlotOf(member, kind),
      accessorId(member, kind),
    ]);
  });
  return Object.fromEntries(entries.filter(([slot]) => slot !== undefined));
}

export function lowerNominal(shared: ModuleContext, nominal: checker.Nominal): TypeUnit | ProtocolUnit {
  const declared = {
    id: idOf(nominal),
    module: checker.moduleOf(nominal).name,
    name: checker.qualifiedNameOf(nominal),
    isPublic: isPublic(nominal) || undefined,
    documentation: nominal.documentation,
    at: sourcePoint(nominal.file, nominal.nameSpan),
  };
  if (nominal.kind === 'protocol') {
    return {
      kind: 'protocol',
      ...declared,
      isClassBound: checker.isClassBound(checker.existentialOf([nominal]), checker.environmentOf(nominal)),
    };
  }
  const types = new TypeLowering(checker.genericParametersInScope(nominal), checker.environmentOf(nominal));
  const superclass = checker.superclassOf(nominal);
  const layout = layoutOf(nominal);
  return {
    kind: nominal.kind === 'actor' ? 'class' : nominal.kind,
    ...declared,
    layout,
    typeParameters: types.parameters,
    arities: aritiesOf(nominal),
    primitive: primitiveOf(nominal)?.type,
    superclass: superclass && types.lower(superclass),
    fields:
      nominal.kind === 'enum'
        ? []
        : checker.storedPropertiesOf(nominal).map((variable) => lowerField(shared, types, variable)),
    cases: (layout === 'optional' ? [] : checker.casesOf(nominal)).map((each) => ({
      name: each.name,
      payload: checker.signatureOf(each).parameters.map(({ label, type }) => ({ label, type: types.lower(type) })),
      documentation: each.documentation,
    })),
    overrides:
      layout === 'class' ? overridesOf(shared, checker.allMembersOf(nominal).filter(checker.isValueDeclaration)) : {},
  };
}
