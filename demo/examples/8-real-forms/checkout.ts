// Checkout
// A wizard with a basket, two addresses and a choice of payment.
import {
  boolean,
  ColumnsWidget,
  drop,
  email,
  integer,
  luhn,
  mapping,
  oneOf,
  predicate,
  range,
  regex,
  sequence,
  string,
  TableWidget,
  TextInputWidget,
  variant,
  WizardWidget,
} from 'limone-forms';

const box = (autocomplete: string, options = {}) =>
  string({
    ...options,
    widget: new TextInputWidget({ attributes: { autocomplete } }),
  });

const address = (kind: string, options = {}) =>
  mapping(
    {
      name: box(`${kind} name`),
      street: box(`${kind} street-address`),
      postcode: box(`${kind} postal-code`),
      city: box(`${kind} address-level2`),
      country: string({
        validator: oneOf(['France', 'Germany', 'Italy', 'Spain']),
      }),
    },
    { ...options, widget: new ColumnsWidget({ wide: ['name', 'street'] }) },
  );

const Line = mapping(
  {
    product: string({
      validator: oneOf(['Lemons, 1 kg', 'Limoncello', 'Candied peel']),
    }),
    quantity: integer({ default: 1, validator: range(1, 99) }),
  },
  { name: 'item' },
);

const Payment = variant('method', {
  card: mapping({
    number: box('cc-number', {
      preparer: (text: string) => text.replaceAll(' ', ''),
      validator: luhn(),
    }),
    expiry: string({ widget: new TextInputWidget({ mask: '99/99', size: 5 }) }),
    code: string({
      validator: regex(/\d{3,4}$/, { msg: 'Three or four digits' }),
      widget: 'password',
    }),
  }),
  invoice: mapping({
    company: box('organization'),
    taxNumber: string({ missing: drop }),
  }),
});

const groups = [
  { title: 'Basket', fields: ['items', 'voucher'] },
  {
    title: 'Delivery',
    fields: ['email', 'shipping', 'billElsewhere', 'billing'],
  },
  { title: 'Payment', fields: ['payment', 'terms'] },
];

const element = document.querySelector('schema-form')!;
element.wording = 'plain';
element.buttons = [{ name: 'order', title: 'Place the order' }];
element.schema = mapping(
  {
    items: sequence(Line, {
      default: [{ product: 'Limoncello', quantity: 2 }],
      widget: new TableWidget({ minLen: 1 }),
    }),
    voucher: string({ missing: drop }),
    email: box('email', { validator: email() }),
    shipping: address('shipping'),
    billElsewhere: boolean({ title: 'Send the invoice to another address' }),
    billing: address('billing', {
      when: { field: 'billElsewhere', equals: true },
    }),
    payment: Payment,
    terms: boolean({
      title: 'I accept the terms',
      validator: predicate((ticked) => ticked || 'Please accept the terms'),
    }),
  },
  { widget: new WizardWidget({ groups }) },
);
