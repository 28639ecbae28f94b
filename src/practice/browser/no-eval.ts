import { z } from 'zod';

// Imported first. zod would otherwise try to compile its schemas, which the content security policy reports.
z.config({ jitless: true });
