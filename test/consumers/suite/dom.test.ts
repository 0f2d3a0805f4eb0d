import { failureOf } from './failure-of.js';
import { expect, test } from './runner.js';

const node = (html: string) => Object.assign(document.createElement('div'), { innerHTML: html }).firstChild;

for (const [html, same, other] of [
  ['<p id="a" class="b">hi</p>', '<p class="b" id="a">hi</p>', '<p id="a" class="c">hi</p>'],
  ['<p>apple</p>', '<p>apple</p>', '<p>pear</p>'],
  ['<b>a</b>', '<b>a</b>', '<strong>a</strong>'],
  ['<ul><li>a</li><li>b</li></ul>', '<ul><li>a</li><li>b</li></ul>', '<ul><li>b</li><li>a</li></ul>'],
  ['<p><!--a--></p>', '<p><!--a--></p>', '<p>a</p>'],
  ['text', 'text', 'other'],
  ...[
    '<template><i>%</i></template>',
    '<svg><circle r="%"/></svg>',
    '<form><input name="attributes" value="%"></form>',
  ].map((markup) => ['1', '1', '2'].map((text) => markup.replace('%', text))),
]) {
  test(`${html} is its markup`, () => {
    for (const matcher of ['toEqualValue', 'toHaveSameState'] as const) {
      expect(node(html))[matcher](node(same));
      expect(node(html)).not[matcher](node(other));
      expect(new Set([node(html), node(other)]))[matcher](new Set([node(other), node(same)]));
    }
  });
}

test('a node prints as markup, and rules reach into it', async () => {
  const [a, b] = [node('<p id="1">apple <b>pie</b></p>'), node('<p id="2">apple <b>pie</b></p>')];
  expect((await failureOf(() => expect([a]).toHaveSameState([]))).message).toContain('<p id="1">apple <b>pie</b></p>');
  expect((await failureOf(() => expect(a).toHaveSameState(b))).message).toMatch(/attributes\.id\n +Expected: "2"/);
  expect(a).toHaveSameState(b, (same) => same.ignoring('**.id'));
  expect(a?.childNodes).toHaveSameState(b?.childNodes);
});

test("the host's forms, files and requests are read", async () => {
  const form = (text: string) => ((data) => (data.append('name', text), data))(new FormData());
  const file = (text: string) => new File([text], 'a.txt', { lastModified: 1 });
  const request = (text: string) => new Request('https://example.test/', { headers: { text } });
  for (const make of typeof Request === 'function' ? [form, request] : [form]) {
    expect(make('a')).toHaveSameState(make('a'));
    expect(make('a')).not.toHaveSameState(make('b'));
  }
  expect(file('a')).not.toHaveSameState(file('ab'));
  expect((await failureOf(() => expect(file('a')).not.toHaveSameState(file('b')))).message).toContain('await');
});
