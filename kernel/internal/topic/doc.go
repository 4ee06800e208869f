// Package topic links every topic of built-ins. Each topic is a package in this folder,
// and the file of the same name imports it, so a new topic changes no file that exists.
package topic
