import { element, tag, type Xml } from '../../documents/xml.ts';
import type { Range } from '../../quantities/tolerance.ts';
import type { MarkedOption } from '../quiz/marking.ts';
import type { Group } from './groups.ts';
import type { Item } from './items.ts';

// QTI 1.2 in the form in which Canvas itself exports it.

const RESPONSE = { respident: 'response1' };
const SINGLE = { ident: 'response1', rcardinality: 'Single' };
/** Canvas knows the comment that every student sees by this name. */
const SOLUTION = 'general_fb';

const DECIMAL = new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 14 });
const decimal = (value: number): string => DECIMAL.format(value + 0).replace(/^[^.]*$/, '$&.0');

const material = (html: string): Xml => tag('material', element('mattext', { texttype: 'text/html' }, html));
const feedback = (ident: string, html: string): Xml =>
  element('itemfeedback', { ident }, tag('flow_mat', material(html)));
const field = (label: string, entry: string | number): Xml =>
  tag('qtimetadatafield', tag('fieldlabel', label), tag('fieldentry', entry));

const shows = (linkrefid: string, condition: Xml): Xml =>
  element(
    'respcondition',
    { continue: 'Yes' },
    tag('conditionvar', condition),
    element('displayfeedback', { feedbacktype: 'Response', linkrefid }),
  );

const scores = (condition: Xml): Xml =>
  element(
    'respcondition',
    { continue: 'No' },
    tag('conditionvar', condition),
    element('setvar', { action: 'Set', varname: 'SCORE' }, 100),
  );

/** What differs between the kinds of item. */
interface Answering {
  type: string;
  response: Xml;
  conditions: Xml[];
  feedbacks: Xml[];
}

function byNumber(ranges: readonly Range[]): Answering {
  const within = ({ centre, margin }: Range): Xml =>
    tag(
      'or',
      element('varequal', RESPONSE, decimal(centre)),
      tag(
        'and',
        element('vargte', RESPONSE, decimal(centre - margin)),
        element('varlte', RESPONSE, decimal(centre + margin)),
      ),
    );
  const box = element('render_fib', { fibtype: 'Decimal' }, element('response_label', { ident: 'answer1' }));
  return {
    type: 'numerical_question',
    response: element('response_str', SINGLE, box),
    conditions: ranges.map((range) => scores(within(range))),
    feedbacks: [],
  };
}

function byChoice(marked: readonly MarkedOption[]): Answering {
  const options = marked.map((option, index) => ({ ...option, ident: String(1001 + index) }));
  const wrong = options.filter(({ isRight }) => !isRight);
  const chosen = (ident: string): Xml => element('varequal', RESPONSE, ident);
  const labels = options.map(({ ident, html }) => element('response_label', { ident }, material(html)));
  return {
    type: 'multiple_choice_question',
    response: element('response_lid', SINGLE, tag('render_choice', ...labels)),
    conditions: [
      ...wrong.map(({ ident }) => shows(`${ident}_fb`, chosen(ident))),
      ...options.filter(({ isRight }) => isRight).map(({ ident }) => scores(chosen(ident))),
    ],
    feedbacks: wrong.map((option) => feedback(`${option.ident}_fb`, option.feedback)),
  };
}

function itemXml(item: Item, ident: string, name: string, points: number): Xml {
  const { type, response, conditions, feedbacks } = 'ranges' in item ? byNumber(item.ranges) : byChoice(item.options);
  const score = element('decvar', { maxvalue: '100', minvalue: '0', varname: 'SCORE', vartype: 'Decimal' });
  return element(
    'item',
    { ident, title: `${name} · ${item.student} · ${item.part}` },
    tag('itemmetadata', tag('qtimetadata', field('question_type', type), field('points_possible', points))),
    tag('presentation', material(item.question), response),
    tag('resprocessing', tag('outcomes', score), shows(SOLUTION, tag('other')), ...conditions),
    feedback(SOLUTION, item.solution),
    ...feedbacks,
  );
}

export interface NamedGroups {
  name: string;
  groups: Group[];
}

export function assessmentXml(ident: string, title: string, problems: readonly NamedGroups[]): Xml {
  const sections = problems.flatMap(({ name, groups }, problem) =>
    groups.map(({ points, items }, group) => {
      const id = `${ident}_${problem + 1}_${group + 1}`;
      const selection = tag(
        'selection',
        tag('selection_number', 1),
        tag('selection_extension', tag('points_per_item', points)),
      );
      return element(
        'section',
        { ident: id, title: `${name} (${group + 1}/${groups.length})` },
        tag('selection_ordering', selection),
        ...items.map((item, index) => itemXml(item, `${id}_${index + 1}`, name, points)),
      );
    }),
  );
  return element(
    'questestinterop',
    { xmlns: 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2' },
    element('assessment', { ident, title }, element('section', { ident: 'root_section' }, ...sections)),
  );
}
