import { renderGitHub } from './github';
import { jsonReportOf } from './json';
import type { Report } from './report';
import { sarifOf } from './sarif';
import { renderText } from './text';

export const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export type Format = (typeof FORMATS)[number];

export function render(report: Report, format: Format, tool: { hasColour: boolean; version: string }): string {
  switch (format) {
    case 'text':
      return renderText(report.diagnostics, tool.hasColour);
    case 'json':
      return `${JSON.stringify(jsonReportOf(report), null, 2)}\n`;
    case 'sarif':
      return `${JSON.stringify(sarifOf(report.diagnostics, tool.version), null, 2)}\n`;
    case 'github':
      return renderGitHub(report.diagnostics);
  }
}
