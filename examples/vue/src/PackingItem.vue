<script setup lang="ts">
defineProps<{ name: string }>();
const packed = defineModel<boolean>({ required: true });
</script>

<template>
  <label :class="[$style.item, { [$style.packed]: packed }]">
    <input v-model="packed" type="checkbox" />
    {{ name }}
  </label>
</template>

<style module>
.item {
  display: flex;
  gap: 0.75rem;
  padding: 0.6rem 0;
  border-bottom: 1px solid #e6eaee;
  cursor: pointer;
}

.packed {
  color: var(--muted);
  text-decoration: line-through;
}
</style>
