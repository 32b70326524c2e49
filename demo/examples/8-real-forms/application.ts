// Application for a public service
// Five steps and a review, with notes, warnings and an estimate, all from one schema document.
import 'limone-forms';
import application from './application.json';

const element = document.querySelector('schema-form')!;
element.schema = application;
element.wording = 'plain';
element.buttons = [{ name: 'apply', title: 'Send my application' }];
element.action = '/api/application';
element.ajax = true;
element.successMessage = 'We have your application, and will email you.';
