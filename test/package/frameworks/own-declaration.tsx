// The declaration that the manual of 0.1.0 asked for. It compiles with the package's types for React, and without.
import type { FormSubmitDetail, SchemaFormElement } from 'limone-forms';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import { Person } from './person.js';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'schema-form': DetailedHTMLProps<HTMLAttributes<SchemaFormElement>, SchemaFormElement> &
        Partial<Pick<SchemaFormElement, 'schema' | 'value' | 'buttons'>> & {
          'onform-submit'?: (event: CustomEvent<FormSubmitDetail>) => void;
        };
    }
  }
}

export const form = <schema-form schema={Person} value={{}} onform-submit={({ detail }) => detail.appstruct} />;
