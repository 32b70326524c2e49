import { FileUploadWidget } from '../../widgets/file-upload/widget.js';
import { defineLazily } from '../element/field/define.js';
import { registerWidget } from '../form/widget/registry.js';

registerWidget('fileUpload', FileUploadWidget);
defineLazily('sf-file-upload', () => import('../../widgets/file-upload/lazy-element.js'));
