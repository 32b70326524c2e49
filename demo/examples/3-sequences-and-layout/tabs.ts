// Tabs
// Each tab shows how many errors it holds.
import {
  boolean,
  drop,
  email,
  mapping,
  string,
  TabsWidget,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping(
  {
    profile: mapping({
      name: string({ default: 'Jack' }),
      bio: string({ missing: drop, widget: 'textArea' }),
    }),
    contact: mapping({
      email: string({ validator: email() }),
      phone: string(),
    }),
    privacy: mapping({
      listed: boolean({ title: 'List me in the directory' }),
    }),
  },
  { widget: new TabsWidget() },
);
