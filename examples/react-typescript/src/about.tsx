import { createRoot } from 'react-dom/client';
import { About } from './components/About';
import './index.css';

createRoot(document.getElementById('root') as HTMLElement).render(<About />);
