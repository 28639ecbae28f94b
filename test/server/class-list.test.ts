import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { STORES, setUpClass, useServer } from '../support/server.ts';

describe.each(STORES)('uploaded files, on %s', (store) => {
  const site = useServer(store);
  const idsIn = async ({ id }) => (await site.api('GET', `/courses/${id}/students`)).body.map((it) => it.id);

  test('the page names the columns, and a class that was numbered by its rows keeps its ids', async () => {
    const { course } = await setUpClass(site.api, { ids: [] });
    const upload = (data) => site.web.post(`/courses/${course.id}`, { do: 'roster', file: { name: 'c.csv', data } });
    await upload('No,Name\n1,A B\n2,C D');
    const { text } = await upload('No,Sicil No,Name\n1,2201,A B\n2,2209,X Y\n3,2202,C D');
    expect(text.replace(/<[^>]*>/g, '')).toContain(
      'as the id: Sicil No. Column taken as the name: Name. First student: 2201 A B',
    );
    expect(await idsIn(course)).toEqual(['1', '2', '2209']);
  });

  test('the API takes a file, and names the columns', async () => {
    const { course } = await setUpClass(site.api, { ids: [] });
    const base64 = readFileSync('test/files/roster-egypt-serial.csv', 'base64');
    expect((await site.api('POST', `/courses/${course.id}/class-list`, { base64 })).body).toEqual({
      added: 2,
      known: 0,
      notices: [],
      columns: {
        id: { number: 2, heading: 'كود الطالب' },
        name: [{ number: 3, heading: 'اسم الطالب' }],
        first: { id: '20231001', name: 'سلمى فؤاد' },
      },
    });
    expect(await idsIn(course)).toEqual(['20231001', '20231002']);
  });

  test('a bank that may be misread is taken with a warning', async () => {
    const { course } = await setUpClass(site.api, { ids: [] });
    const file = { name: 'bank.yaml', data: 'title: Homework #3\nproblems: [parallel-axis]' };
    const { text } = await site.web.post(`/courses/${course.id}/new`, { do: 'upload', file });
    expect(text).toContain('bank.yaml:1: &quot;#3&quot; is taken as a comment');
  });
});
