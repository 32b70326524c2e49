<script setup lang="ts">
import 'limone-forms/vue';
import type { FormSubmitEvent } from 'limone-forms';
import { aNumber, Person, Pet } from './person.js';

const save = ({ detail }: FormSubmitEvent<typeof Person>) => detail.appstruct && aNumber(detail.appstruct.age);
</script>

<template>
  <schema-form class="wide" :schema="Person" :value="{ age: 30 }" ajax validate-on="blur" @form-submit="save">
    <schema-field path="name" />
  </schema-form>
  <schema-form :schema="Pet" @form-submit="$event.detail.appstruct && aNumber($event.detail.content.legs)" />
  <!-- @vue-expect-error The age is a number. -->
  <schema-form :schema="Person" :value="{ age: 'thirty' }" />
  <!-- @vue-expect-error The listener is for another schema. -->
  <schema-form :schema="Pet" @form-submit="save" />
  <!-- @vue-expect-error A path is text. -->
  <schema-field :path="1" />
</template>
