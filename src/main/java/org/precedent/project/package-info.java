/**
 * Works on whole files and projects. {@link org.precedent.project.Pretranslator} drafts what a file
 * lacks, {@link org.precedent.project.Sync} does so for every language of a {@link
 * org.precedent.project.Project}, and {@link org.precedent.project.TermFinder} proposes a glossary.
 */
package org.precedent.project;
