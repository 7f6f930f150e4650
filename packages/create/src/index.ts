export { conflictOf, QUESTIONS, type Choices } from './choices';
export { run } from './program';
export { projectFiles } from './project/files';
