export { bundleModule, MODULE_PATH, originOf } from './bundle';
export { compileModule, printIr, translate } from './translate';
