// Rich text
// An editor that is loaded on first use, and sanitizes what goes in and out.
import { mapping, RichTextWidget, string } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  recipe: string({
    default:
      '<p>Mix <b>three</b> things:</p><ul><li>lemons</li><li>sugar</li><li>water</li></ul>',
    widget: new RichTextWidget(),
  }),
});
