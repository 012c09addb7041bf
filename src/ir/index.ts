export { readArchive, writeArchive } from './archive';
export { Linked, type LinkOptions } from './linker';
export { lowerModule, type LoweredModule } from './lower/module';
export { printModule, printUnit } from './printer';
export { Program, type UnitSource } from './program';
export type { Module, Unit } from './units';
export { verifyModule, verifyUnit } from './verifier';
