import { sampleOf } from './kinds.js';

// Tells code from prose: by a file's name where that says, or else by how its lines look.

const PROSE_NAME = /\.(docx?|odt|rtf|pdf|md|markdown|rst|adoc|wiki|eml)$/i;
const CODE_NAME =
  /\.([cm]?[jt]sx?|json|py|rb|php|java|kt|swift|go|rs|cs|[ch](pp)?|cc|s?css|html?|xml|svg|vue|sql|sh|ps1|lua|pl|ya?ml|toml|ini|conf|[ct]sv|log|diff|patch)$|^(Makefile|Dockerfile)$/i;

/** Longer lines are paragraphs, unless they are minified. */
const MAX_CODE_LINE = 200;
/** Semicolons and keys with no blank after them, in that length. */
const MIN_MINIFIED_JOINTS = 5;
/** Of the lines that are not blank. Comments and strings are prose, so code need not be most. */
const MIN_CODE_SHARE = 0.3;

const CODE_LINES = [
  // Ends as a statement or a block does. A clause of a contract may end in ");" too, but has no call.
  /(^|[\s)])[{[(]$|^[\])}]+[;,]?$|\w\(.*\)[;:,]?$|^(return|break|continue)\b.*;$/,
  /^([\w$<>*&]+ ){0,3}[\w$.[\]]+ ?[-+*:|]?= ?[^=]|=>|\w->\w|&&|\w::\w|[!=]==? \S+[);:]/,
  /^(\/\/|\/\*|#!|#include|#define|<\/?[a-z][\w-]*[\s>]|(def|func|fn) \w+\(|(from \S+ )?import [\w{*"'])/,
  /^(- )?("[^"]+"|[a-z_][\w.-]*):( \S+)?$|^[{[]?"[^"]+": ?["\d[{tfn]/,
  /^(SELECT|FROM|WHERE|INSERT INTO|CREATE TABLE|(GROUP|ORDER) BY) .*[a-z*]/,
];

export function isCode({ name = '', text }: { name?: string; text: string }): boolean {
  if (PROSE_NAME.test(name)) return false;
  if (CODE_NAME.test(name)) return true;
  const lines = sampleOf(text)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.length > 0 && lines.filter(isCodeLine).length >= lines.length * MIN_CODE_SHARE;
}

function isCodeLine(line: string): boolean {
  if (line.length <= MAX_CODE_LINE) return CODE_LINES.some((pattern) => pattern.test(line));
  const tightJoints = line.slice(0, MAX_CODE_LINE).match(/;\S|":["\d[{]/g) ?? [];
  return tightJoints.length >= MIN_MINIFIED_JOINTS;
}
