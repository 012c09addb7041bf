export * from './engine';
export * from './messages';
export { holdsOnlyObjects, objectIn, superclassOfType } from './subtypes';
