// Invoice
// One schema document with a remote customer, totals and attachments. The server computes the totals anew.
import 'limone-forms';
import invoice from './invoice.json';

const element = document.querySelector('schema-form')!;
element.schema = invoice;
element.buttons = [{ name: 'send', title: 'Send the invoice' }, 'reset'];
element.action = '/api/invoice';
element.ajax = true;
element.wording = 'plain';
element.successMessage = 'The invoice was sent.';
