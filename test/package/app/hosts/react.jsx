import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { schema } from '../schema.js';

function App() {
  const [edits, setEdits] = useState(0);
  const [saved, setSaved] = useState();
  // Each edit renders again, with a new but equal value and new listeners.
  return (
    <>
      <schema-form
        schema={schema}
        value={{ age: 30 }}
        buttons={['submit']}
        disabled={false}
        onform-change={() => setEdits(edits + 1)}
        onform-submit={(event) => setSaved(event.detail.appstruct)}
      >
        <div>
          <schema-field path="name" />
          {edits > 0 && <p>Edited</p>}
          <schema-field path="age" />
          <schema-field path="size" />
        </div>
      </schema-form>
      <output>{JSON.stringify(saved)}</output>
    </>
  );
}

export function show(parent) {
  createRoot(parent).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
