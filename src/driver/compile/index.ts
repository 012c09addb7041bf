export { bundleModule, MODULE_PATH, originOf } from './bundle';
export { runModule } from './run';
export { compileModule, printIr, translate, type CompileOptions } from './translate';
