export { compareSnapshots, type Change } from './compare';
export { snapshotOf } from './entries';
export { hoverAt, type Hover } from './hover';
export { API_FORMATS, renderChanges, renderSnapshot, type ApiFormat } from './render';
export { SnapshotSchema } from './snapshot';
