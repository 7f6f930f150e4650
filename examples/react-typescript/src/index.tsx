import { createRoot } from 'react-dom/client';
import { App } from './components/App';
import './index.css';

createRoot(document.getElementById('root') as HTMLElement).render(<App today={new Date()} />);
