/** Tests of the project as a whole: its architecture, its manual, and its jars in somebody else's build. */
package dev.isoform.e2e.project;
