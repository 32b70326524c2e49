// Settings from a JSON Schema
// References, alternatives, conditions and free keys, shown as tabs.
import 'limone-forms';
import settings from '../../settings.schema.json';

const element = document.querySelector('schema-form')!;
element.wording = 'plain';
element.jsonSchema = settings;
element.set_widgets({ '': 'tabs' });
element.buttons = ['save', 'reset'];
element.value = {
  general: {
    name: 'Lemon Grove',
    visibility: 'private',
    languages: ['en', 'it'],
  },
  server: {
    host: 'grove.example',
    port: 443,
    tls: true,
    certificate: '/etc/tls/grove.pem',
  },
  alerts: {
    channels: [{ kind: 'email', address: 'team@grove.example' }],
    threshold: 0.75,
  },
  environment: { LOG_LEVEL: 'info' },
};
