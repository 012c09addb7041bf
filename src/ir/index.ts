export { readArchive, writeArchive } from './archive';
export { Linked, type LinkOptions } from './linker';
export { lowerModule } from './lower/module';
export { printModule } from './printer';
export { stagesOf } from './precompile';
export { Program, type UnitSource } from './program';
export type { Module, Unit } from './units';
export { verifyModule, verifyUnit } from './verifier';
