export { bundleModule, MODULE_PATH } from './bundle';
export { originFinder } from './origins';
export { compileModule, printIr, translate } from './translate';
