<script lang="ts">
  import 'limone-forms/svelte';
  import type { FormSubmitEvent } from 'limone-forms';
  import { aNumber, Person } from './person.js';

  const save = ({ detail }: FormSubmitEvent<typeof Person>) => detail.appstruct && aNumber(detail.appstruct.age);
</script>

<schema-form class="wide" schema={Person} value={{ age: 30 }} ajax validate-on="blur" onform-submit={save}>
  <schema-field path="name"></schema-field>
</schema-form>
<schema-form schema={Person} onform-change={({ detail }) => aNumber(detail.path.length)}></schema-form>
<!-- Svelte has no way to expect an error, so the test expects these two. -->
<schema-form theme="pink"></schema-form>
<schema-field path={1}></schema-field>
