import { pageOf, ruleNamed } from '../rules';
import type { Diagnostic, Fix } from '../source/diagnostic';
import type { Location } from '../source/file';
import { jsonLocationOf } from './json';

/** A SARIF 2.1.0 log. */
export function sarifOf(diagnostics: readonly Diagnostic[], toolVersion: string): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const results = diagnostics.map(({ code, severity, message, location, notes = [], fixes = [] }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    message: { text: message },
    locations: [{ physicalLocation: physicalLocationOf(location) }],
    relatedLocations: notes.map((note, id) => ({
      id,
      physicalLocation: physicalLocationOf(note.location),
      message: { text: note.message },
    })),
    fixes: fixes.filter(({ edits }) => edits.length > 0).map(fixOf),
  }));
  const driver = { name: 'swiftbridge', version: toolVersion, rules: codes.map(descriptorOf) };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}

function descriptorOf(code: string): object {
  const rule = ruleNamed(code);
  if (!rule) return { id: code };
  return { id: code, shortDescription: { text: rule.summary }, help: { text: rule.summary, markdown: pageOf(rule) } };
}

function artifactOf(path: string): object {
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  return { uri: path.startsWith('/') ? `file://${encoded}` : encoded };
}

function regionOf(location: Location): object {
  const { start, end } = jsonLocationOf(location).range;
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

function physicalLocationOf(location: Location): object {
  return { artifactLocation: artifactOf(location.file.path), region: regionOf(location) };
}

function fixOf({ title, edits }: Fix): object {
  const paths = [...new Set(edits.map(({ location }) => location.file.path))];
  return {
    description: { text: title },
    artifactChanges: paths.map((path) => ({
      artifactLocation: artifactOf(path),
      replacements: edits
        .filter(({ location }) => location.file.path === path)
        .map(({ location, text }) => ({ deletedRegion: regionOf(location), insertedContent: { text } })),
    })),
  };
}
