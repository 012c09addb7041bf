export * from './engine';
export * from './messages';
export { holdsOnlyObjects, isKindOf, objectIn, superclassOfType } from './subtypes';
