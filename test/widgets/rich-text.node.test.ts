import { Form, RichTextWidget } from 'limone-forms/form';
import { mapping, string } from 'limone-forms/schema';
import { expect, it } from 'vitest';

const validate = (body: string, widget = new RichTextWidget()): unknown =>
  new Form(mapping({ body: string({ widget, missing: null }) })).validate([['body', body]]).body;

it.each(['', ' ', '<p><br></p>', '<P class="x">&nbsp;</P>\r\n<ul><li>\u200b</li></ul>'])(
  'takes %j as missing',
  (body) => {
    expect(validate(body)).toBeNull();
  },
);

it.each(['0', '<p>a</p>', '<p><img src="a.png"></p>', '<hr>'])('takes %j as it is', (body) => {
  expect(validate(body)).toBe(body);
});

it("runs the server's sanitizer before it judges the value", () => {
  const widget = new RichTextWidget({ sanitize: (html) => html.replaceAll('<script>x</script>', '') });
  expect(validate('<p>a<script>x</script></p>', widget)).toBe('<p>a</p>');
  expect(validate('<p><script>x</script></p>', widget)).toBeNull();
});

it('names a tool that does not exist', () => {
  expect(() => new RichTextWidget({ tools: ['bolt' as never] })).toThrow(/no tool "bolt".*"bold"/);
});
