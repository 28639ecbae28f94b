import type { Report } from '../../../course/notices.ts';
import type { AnswerOptions } from '../../../course/results/answers.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { latinDigits } from '../../../quantities/write-number.ts';
import type { Form } from '../../http/body.ts';

// Fields that several of the instructor's forms have.

export function optionsView(
  values: readonly string[],
  chosen: unknown,
  nameOf: (value: string) => string = String,
): object[] {
  return values.map((value) => ({ value, text: nameOf(value), chosen: value === chosen }));
}

/** Text that is no number is passed on as it is, for a schema to refuse by name. */
export function numberField(form: Form, name: string, otherwise: number): number | string {
  const text = latinDigits(form.text(name)).trim().replace(/[,٫]/, '.');
  return text === '' ? otherwise : /^-?\d*\.?\d+$/.test(text) ? Number(text) : text;
}

/** What the command line's flags say about a file whose columns are not recognised. */
export function tableOptions(form: Form): AnswerOptions {
  const given = (name: string): string | undefined => form.text(name).trim() || undefined;
  return {
    idColumn: given('idColumn'),
    nameColumn: given('nameColumn'),
    langColumn: given('langColumn'),
    questionColumn: given('questionColumn'),
    answerColumn: given('answerColumn'),
    column: given('column')
      ?.split(/\s*;\s*/)
      .filter(Boolean),
    sheet: given('sheet'),
    encoding: given('encoding'),
    header: !given('noHeader'),
    repeated: given('firstCounts') ? 'first' : 'last',
  };
}

/** Collects the notices about an uploaded file. The one that ordinary Excel files bring is in the reader's language. */
export function noticeList({ language }: Typesetter): { notices: string[]; report: Report } {
  const notices: string[] = [];
  const report: Report = (kind, message) => {
    notices.push(kind === 'encoding' ? language.phrases.text('web.table.guessed') : message);
  };
  return { notices, report };
}
