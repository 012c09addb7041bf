export { bundleModule, MODULE_PATH } from './bundle';
export { originsInBundle, originsInText } from './origins';
export { compileModule, printIr, translate } from './translate';
