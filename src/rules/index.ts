export { RULES, ruleNamed } from './catalog';
export { pageOf, rulesManual } from './pages';
export type { Level, Rule } from './rule';
export { runRules, withoutSuperseded } from './run';
