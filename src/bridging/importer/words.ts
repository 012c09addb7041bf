// The words of camel-case names.

import { isSwiftKeyword, wordSet, wordsOf } from '../words';

// Which words count as verbs decides the names that Swift gives, so the list is the Swift project's own
// (lib/Basic/PartsOfSpeech.def, Apache License 2.0 with Runtime Library Exception).
const VERBS = wordSet(`
  abbreviate accept activate add adjust admire admit advise afford agree alert allow alter amuse analyse analyze
  animate announce annoy answer apologise appear append applaud apply appreciate approve argue arrange arrest arrive
  ask assign attach attack attempt attend attract avoid awake back bake balance ban bang bare bat bathe battle be
  beat become beg begin behave belong bleach bless blind blink blot blush boast boil bolt bomb book bore borrow
  bounce bow box brake branch break breathe bruise brush bubble build bump burn bury buzz calculate call camp cancel
  capture care carry carve cause center challenge change charge chase cheat check cheer chew choke chop claim clap
  clean clear click close coach coil collapse collect colour comb command commit communicate compare compete complain
  complete concentrate concern confess confuse connect consider consist contain contains continue convert copy
  correct cough count cover crack crash crawl create cross crush cry cure curl curve customize cycle dam damage dance
  dare decay deceive decide decode decorate defer define delay delete delight deliver depend describe deselect desert
  deserve destroy detach detect develop dim disagree disappear disapprove disarm discover dislike dismiss display
  divide do double doubt drag drain draw dream dress drip drop drown drum dry duplicate dust earn echo edit educate
  embarrass employ empty enable encode encourage end enjoy enqueue enter entertain enumerate escape examine excite
  excuse execute exercise exist expand expect explain explode export extend face fade fail fancy fasten fax fear
  fence fetch file fill film filter find finish fire fit fix flap flash flatten flip float flood flow flower flush
  focus fold follow fool force form found frame freeze frighten fry gather gaze generate get glow glue go grab grate
  grease greet grin grip groan guarantee guard guess guide hammer hand handle hang happen harass harm hate haunt head
  heal heap heat help hide highlight hook hop hope hover hug hum hunt hurry identify ignore imagine import impress
  improve include increase influence inform inject injure insert instruct intend interest interfere interrupt
  intersect intersects introduce invalidate invent invite irritate itch jail jam jog join joke judge juggle jump kick
  kill kiss kneel knit knock knot label land last laugh launch learn level license lick lie lighten like listen live
  load localize lock long look love maintain make man manage march mark marry match mate matter measure meddle melt
  memorise mend merge mess milk mine minus miss mix moan moor mourn move muddle mug multiply murder nail nest nod
  normalize note notice notify number obey observe obtain occur offend offer open order overflow owe own pack paddle
  paint park part pass paste pat pause peck pedal peel peep perform permit phone pick pinch pine place plan plant
  play please plug poke polish pop possess post pour practice practise pray preach precede prefer preload prepare
  prepend present preserve press pretend prevent prick print produce program promise protect provide pull pump punch
  puncture punish push question queue race radiate rain raise reach read realise receive recognise record redo reduce
  reflect refuse register regret reign reject rejoice relax release reload rely remain remember remind remove repair
  repeat replace reply report reproduce request require rescue resize resolve restore retain retire return reverse
  review rhyme rinse risk rob rock roll rot rub ruin rule run rush sack sail satisfy save saw scale scare scatter
  scold scorch scrape scratch scream screw scribble scroll scrub seal search select send separate serve settle shade
  share shave shelter shiver shock shop show shrug sigh sign signal sin sip ski skip slap slip slow smash smell smile
  smoke snatch sneeze sniff snore snow soak soothe sort sound spare spark sparkle speak spell spill spoil spot spray
  sprout squash squeak squeal squeeze stain stamp standardise standardize stare start stay steer step stir stitch
  stop store strap strengthen stretch strip stroke stuff subtract succeed suck suffer suggest suit supply support
  suppose suppress surprise surround suspect suspend switch take talk tame tap taste tease telephone tempt terrify
  test thank thaw tick tickle tie time tip tire toggle touch tour tow trace trade train transform translate transport
  trap travel traverse treat tremble trick trim trip trot trouble trust try tug tumble turn twist unbind undo undress
  unfasten unite unload unlock unpack unregister untidy update use validate vanish visit wail wait walk wander want
  warm warn wash waste watch water wave weigh welcome whine whip whirl whisper whistle wink wipe wish wobble wonder
  work worry wrap wreck wrestle wriggle write yawn yell zip zoom`);

/** A verb or its gerund, with or without `auto`, `re` or `de` before it. */
export function isVerb(word: string): boolean {
  const lowered = word.toLowerCase();
  const stem = /^(.+)ing$/.exec(lowered)?.[1];
  const forms = stem ? [lowered, stem, `${stem}e`, stem.replace(/(.)\1$/, '$1')] : [lowered];
  const unprefixed = /^(?:auto|re|de)(.+)$/.exec(lowered)?.[1];
  return forms.some((form) => VERBS.has(form)) || (unprefixed !== undefined && isVerb(unprefixed));
}

/** `URLString` becomes `urlString`. */
export function lowerFirstWord(name: string): string {
  const [first = '', ...rest] = wordsOf(name);
  return first.toLowerCase() + rest.join('');
}

function sharedWords(first: readonly string[], second: readonly string[]): string[] {
  const differs = first.findIndex((word, index) => word !== second[index]);
  return first.slice(0, differs < 0 ? first.length : differs);
}

const singularsOf = (word: string): string[] => [word.slice(0, -1), word.slice(0, -2), word.replace(/ies$/, 'y')];

/** What the names of an enum's cases share with each other and with the enum's, and so lose in Swift. */
export function casePrefixOf(enumName: string, caseNames: readonly string[]): string {
  if (caseNames.length === 0) return '';
  const marker = caseNames.every((name) => /^k[A-Z]/.test(name)) ? 'k' : '';
  const cases = caseNames.map((name) => wordsOf(name.slice(marker.length)));
  const common = cases.reduce(sharedWords, cases[0]);
  // Each case must keep a word that can begin an identifier.
  while (common.length > 0 && cases.some((words) => !/^[A-Za-z_]/.test(words[common.length] ?? ''))) common.pop();

  const enumWords = wordsOf(enumName);
  const prefix = sharedWords(common, enumWords);
  const [next, plural] = [common[prefix.length], enumWords[prefix.length]];
  if (plural?.endsWith('s') && singularsOf(plural).includes(next)) prefix.push(next);
  if (common[prefix.length] === '_') prefix.push('_');
  return marker + prefix.join('');
}

/** A constant of a typed enum loses the words that it shares with the type's name, at its start and at its end. */
export function constantNameIn(typeName: string, constantName: string): string {
  const words = wordsOf(constantName.replace(/^k(?=[A-Z])/, ''));
  const typeWords = wordsOf(typeName);
  const rest = words.slice(Math.min(sharedWords(words, typeWords).length, words.length - 1));
  const ending = sharedWords(rest.toReversed(), typeWords.toReversed()).length;
  return lowerFirstWord(rest.slice(0, Math.max(1, rest.length - ending)).join(''));
}

export const escaped = (name: string): string => (isSwiftKeyword(name) ? `\`${name}\`` : name);
