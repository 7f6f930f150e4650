<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import PackingItem from './PackingItem.vue';

interface Item {
  name: string;
  packed: boolean;
}

const items = reactive<Item[]>([
  { name: 'Passport', packed: true },
  { name: 'Charger', packed: false },
  { name: 'Rain jacket', packed: false },
]);
const draft = ref('');
const packed = computed(() => items.filter((item) => item.packed).length);

function add(): void {
  const name = draft.value.trim();
  if (name && !items.some((item) => item.name === name)) items.push({ name, packed: false });
  draft.value = '';
}
</script>

<template>
  <main>
    <h1>Packing list</h1>
    <output>{{ packed }} of {{ items.length }} packed</output>
    <progress :value="packed" :max="items.length" />
    <PackingItem v-for="item in items" :key="item.name" v-model="item.packed" :name="item.name" />
    <form @submit.prevent="add">
      <input v-model="draft" aria-label="New item" placeholder="What else?" />
      <button>Add</button>
    </form>
  </main>
</template>

<style scoped>
main {
  max-width: 24rem;
  margin: auto;
  padding: 2rem;
  border-radius: 1rem;
  background: white;
  box-shadow: 0 0.5rem 2rem #1d253014;
}

h1 {
  margin: 0;
}

output {
  color: var(--muted);
}

progress {
  width: 100%;
  margin: 0.5rem 0;
  accent-color: var(--accent);
}

form {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 0.5rem;
  margin-top: 1.5rem;
}

input,
button {
  min-width: 0;
  padding: 0.6rem 1rem;
  border: 1px solid #d5d9e0;
  border-radius: 0.5rem;
}

button {
  border-color: var(--accent);
  color: white;
  background: var(--accent);
  cursor: pointer;
}
</style>
