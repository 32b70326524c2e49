// File upload
// Choose or drop files. Images get a preview.
import {
  drop,
  fileData,
  FileUploadWidget,
  mapping,
  sequence,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  photo: fileData({
    widget: new FileUploadWidget({ accept: 'image/*', maxSize: 2_000_000 }),
  }),
  documents: sequence(fileData(), {
    missing: drop,
    widget: new FileUploadWidget({ accept: '.pdf, .txt' }),
  }),
});
